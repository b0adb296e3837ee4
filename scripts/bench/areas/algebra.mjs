// Ratio, Complex, Prime and BigInt, beside fraction.js, complex.js and plain code.
import ComplexJs from "complex.js";
import Fraction from "fraction.js";
import { Num } from "../../../npm/esm/mod.js";
import { each, growth, whole } from "../_harness.mjs";
import { fresh, many, random } from "../_inputs.mjs";

const { Complex, Prime, Ratio } = Num;
const Big = Num.BigInt;

const COUNT = 1024;
const after = (i) => (i + 1) % COUNT;
const bigintOf = (bits) =>
  BigInt("0x1" + many(bits / 4, () => random.int(0, 16).toString(16)).join(""));

// A real program has shown the engine more than the one size that each row times.
for (let i = 1; i < 2000; i++) {
  const long = Ratio.from(bigintOf(4 * (i % 40)), bigintOf(80));
  for (const name of ["add", "subtract", "multiply", "divide", "compare", "toDecimal", "negate"]) {
    Ratio[name](long, Ratio.from(i, 7));
  }
  new Fraction(long.numerator, long.denominator).add(i, 7).sub(1, i).mul(i, 3).div(i).compare(i);
  const extreme = Complex.from(i % 2 ? 10 ** (i % 300) : i, i % 3);
  for (const name of ["add", "multiply", "divide", "sqrt", "log", "exp"]) {
    Complex[name](extreme, Complex.I);
  }
  new ComplexJs(extreme.real, extreme.imaginary).add(1, 2).mul(0, 1).div(i, 1).sqrt().log().exp();
  Prime.factorize(i * 1_000_003_001);
}

// Ratio

function termsOf(result) {
  if (result instanceof Fraction) return [result.s * result.n, result.d];
  return typeof result === "object" ? [result.numerator, result.denominator] : result;
}

/** A row whose two functions take an input and the one after it. */
function ratioRow(name, [ratios, fractions], ours, theirs) {
  each(`Ratio.${name}`, ratios, (a, i) => ours(a, ratios[after(i)]), {
    "fraction.js": (_, i) => theirs(fractions[i], fractions[after(i)]),
  }, { answer: termsOf });
}

function ratiosUpTo(limit) {
  const terms = many(COUNT, () => [random.int(-limit, limit) || 1, random.int(1, limit)]);
  return [terms.map(([p, q]) => Ratio.from(p, q)), terms.map(([p, q]) => new Fraction(p, q))];
}

const small = ratiosUpTo(1000);
ratioRow("add", small, (a, b) => Ratio.add(a, b), (a, b) => a.add(b));
ratioRow("add, 15 digits", ratiosUpTo(1e15), (a, b) => Ratio.add(a, b), (a, b) => a.add(b));
ratioRow("multiply", small, (a, b) => Ratio.multiply(a, b), (a, b) => a.mul(b));

const makingRow = (name, inputs, ours, theirs) =>
  each(`Ratio.${name}`, inputs, ours, { "fraction.js": theirs }, { answer: termsOf });

const prices = many(COUNT, () => random.int(1, 100_000) / 100);
const priceTexts = prices.map((price) => fresh(String(price)));
makingRow("parse, decimals", priceTexts, (text) => Ratio.parse(text), (text) => new Fraction(text));

function compound(periods) {
  let balance = Ratio.from(1);
  for (let i = 0; i < periods; i++) balance = Ratio.multiply(balance, Ratio.parse("1.000137"));
  return balance;
}

function presentValue(periods) {
  let [sum, payment] = [Ratio.from(0), Ratio.from(1)];
  for (let i = 0; i < periods; i++) {
    payment = Ratio.divide(payment, Ratio.parse("1.000137"));
    sum = Ratio.add(sum, payment);
  }
  return sum;
}

function harmonic(count) {
  let sum = Ratio.from(0);
  for (let i = 1; i <= count; i++) sum = Ratio.add(sum, Ratio.from(1, i));
  return sum;
}

whole("Ratio.multiply, 100 periods of interest", () => compound(100), {
  "fraction.js": () => many(100, () => "1.000137").reduce((a, b) => a.mul(b), new Fraction(1)),
}, { answer: termsOf, items: 100 });

// The terms grow with the count, so a loop of linear steps may take up to 100 times as long.
growth("Ratio, 120 products", (scale) => () => compound(120 * scale));
growth("Ratio, 120 discounted payments", (scale) => () => presentValue(120 * scale));
growth("Ratio, 1/1 + … + 1/300", (scale) => () => harmonic(300 * scale));
growth("Ratio.multiply, 10,000 bits", (scale) => {
  const [balance, rate] = [compound(500 * scale), compound(1)];
  return () => Ratio.multiply(balance, rate);
});
growth("Ratio.from, 10,000 bits", (scale) => {
  const [p, q] = many(2, () => bigintOf(10_000 * scale));
  return () => Ratio.from(p, q);
});

// Complex

// complex.js rounds each step, so answers are compared as 32-bit floats.
function roughly(result) {
  if (typeof result !== "object") return typeof result === "number" ? Math.fround(result) : result;
  return [result.real ?? result.re, result.imaginary ?? result.im].map(Math.fround);
}

const parts = many(COUNT, () => many(2, () => 6 * random.float() - 3));
const ourPoints = parts.map(([x, y]) => Complex.from(x, y));
const theirPoints = parts.map(([x, y]) => new ComplexJs(x, y));

/** A row whose two functions take an input and the one after it. */
function complexRow(name, ours, theirs) {
  each(`Complex.${name}`, ourPoints, (z, i) => ours(z, ourPoints[after(i)]), {
    "complex.js": (_, i) => theirs(theirPoints[i], theirPoints[after(i)]),
  }, { answer: roughly });
}

complexRow("multiply", (z, w) => Complex.multiply(z, w), (z, w) => z.mul(w));
complexRow("abs", (z) => Complex.abs(z), (z) => z.abs());
complexRow("exp", (z) => Complex.exp(z), (z) => z.exp());

// Prime

function isPrimeByTrial(n) {
  if (n < 4) return n > 1;
  if (n % 2 === 0 || n % 3 === 0) return false;
  for (let d = 5; d * d <= n; d += 6) if (n % d === 0 || n % (d + 2) === 0) return false;
  return true;
}

function factorizeByTrial(n) {
  const powers = new Map();
  for (let d = 2; d * d <= n; d += d === 2 ? 1 : 2) {
    for (; n % d === 0; n /= d) powers.set(d, (powers.get(d) ?? 0) + 1);
  }
  return n > 1 ? powers.set(n, 1) : powers;
}

function nthBySieve(n) {
  const isComposite = new Uint8Array(Math.ceil(n * Math.log(n * Math.log(n))));
  for (let p = 2, found = 0;; p++) {
    if (isComposite[p]) continue;
    if (++found === n) return p;
    for (let multiple = p * p; multiple < isComposite.length; multiple += p) {
      isComposite[multiple] = 1;
    }
  }
}

for (const digits of [6, 12]) {
  const size = `${digits} digits`;
  const values = many(256, () => random.int(1, 10 ** digits));
  each(`Prime.is, ${size}`, values, (n) => Prime.is(n), { "trial division": isPrimeByTrial });
  each(`Prime.factorize, ${size}`, values, (n) => Prime.factorize(n), {
    "trial division": factorizeByTrial,
  });
}
each("Prime.nth", [100, 10_000, 100_000], (n) => Prime.nth(n), { "a sieve": nthBySieve });
growth("Prime.nth(10,000)", (scale) => () => Prime.nth(10_000 * scale));

// The safe products of two primes whose smaller factor is largest.
const primes = [94_906_249];
while (primes.length < 21) primes.push(Prime.prev(primes.at(-1)));
const semiprimes = primes.slice(1).map((prime, i) => prime * primes[i]);
each("Prime.factorize, 53 bits", semiprimes, (n) => Prime.factorize(n));

// BigInt

function gcdByEuclid(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

function modPowBySquaring(base, exponent, modulus) {
  let result = 1n;
  for (; exponent > 0n; exponent >>= 1n, base = (base * base) % modulus) {
    if (exponent & 1n) result = (result * base) % modulus;
  }
  return result;
}

/** A row whose two functions take an input and the one after it. */
function bigRow(name, bits, ours, plain) {
  const values = many(bits > 1000 ? 4 : 128, () => bigintOf(bits));
  const others = [...values.slice(1), values[0]];
  each(`BigInt.${name}`, values, (a, i) => ours(a, others[i]), {
    "plain code": (a, i) => plain(a, others[i]),
  });
}

bigRow("modPow", 128, (a, b) => Big.modPow(3n, a, b), (a, b) => modPowBySquaring(3n, a, b));
bigRow("gcd, 256 bits", 256, (a, b) => Big.gcd(a, b), gcdByEuclid);
growth("BigInt.sqrt, 10,000 bits", (scale) => {
  const value = bigintOf(10_000 * scale);
  return () => Big.sqrt(value);
});
