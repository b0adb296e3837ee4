// A billing run. Each line is rounded to cents, and so is an invoice's VAT at each rate.
import { Exact } from "../../../../npm/esm/numeric/mod.js";
import { invoices } from "./_input.mjs";

const CENTS = { digits: 2 };

function netOf({ price, quantity, discount, days }, daysInMonth) {
  const share = Exact.subtract(1, discount);
  return days === null
    ? Exact.product([price, quantity, share], CENTS)
    : Exact.quotient([price, quantity, share, days], [daysInMonth], CENTS);
}

let net = 0;
let vat = 0;
let largest = 0;
for (const { lines, daysInMonth } of invoices()) {
  const netByRate = new Map();
  for (const line of lines) {
    const sum = netByRate.get(line.vatRate) ?? 0;
    netByRate.set(line.vatRate, Exact.add(sum, netOf(line, daysInMonth)));
  }
  let total = 0;
  for (const [rate, base] of netByRate) {
    const tax = Exact.multiply(base, rate, CENTS);
    net = Exact.add(net, base);
    vat = Exact.add(vat, tax);
    total = Exact.add(total, Exact.add(base, tax));
  }
  if (total > largest) largest = total;
}
console.log(`net ${net.toFixed(2)}, VAT ${vat.toFixed(2)}, largest invoice ${largest.toFixed(2)}`);
