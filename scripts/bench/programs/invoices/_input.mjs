// 100,000 invoices of one to six lines, made one at a time as a database's cursor would give them.
const COUNT = 100_000;
const DISCOUNTS = [0, 0, 0.05, 0.1, 0.125, 0.15];
const MONTH_LENGTHS = [28, 30, 31, 31];
const VAT_RATES = [0.19, 0.07, 0.055];

let state = 1;

/** A whole number below `bound`, from a linear congruential generator. */
function below(bound) {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
  return (state >>> 8) % bound;
}

const pick = (items) => items[below(items.length)];

/** A line with `days` is a subscription that ran for only part of the month. */
function makeLine(daysInMonth) {
  return {
    price: (99 + below(20_000)) / 100,
    quantity: 1 + below(12),
    discount: pick(DISCOUNTS),
    days: below(3) === 0 ? 1 + below(daysInMonth) : null,
    vatRate: pick(VAT_RATES),
  };
}

export function* invoices() {
  for (let i = 0; i < COUNT; i++) {
    const daysInMonth = pick(MONTH_LENGTHS);
    const lines = [];
    for (let left = 1 + below(6); left > 0; left--) lines.push(makeLine(daysInMonth));
    yield { daysInMonth, lines };
  }
}
