// A billing run. Each line is rounded to cents, and so is an invoice's VAT at each rate.
import Decimal from "decimal.js";
import { invoices } from "./_input.mjs";

const ZERO = new Decimal(0);
const ONE = new Decimal(1);

function netOf({ price, quantity, discount, days }, daysInMonth) {
  const full = ONE.minus(discount).times(price).times(quantity);
  return (days === null ? full : full.times(days).div(daysInMonth)).toDecimalPlaces(2);
}

let net = ZERO;
let vat = ZERO;
let largest = ZERO;
for (const { lines, daysInMonth } of invoices()) {
  const netByRate = new Map();
  for (const line of lines) {
    const sum = netByRate.get(line.vatRate) ?? ZERO;
    netByRate.set(line.vatRate, sum.plus(netOf(line, daysInMonth)));
  }
  let total = ZERO;
  for (const [rate, base] of netByRate) {
    const tax = base.times(rate).toDecimalPlaces(2);
    net = net.plus(base);
    vat = vat.plus(tax);
    total = total.plus(base.plus(tax));
  }
  if (total.gt(largest)) largest = total;
}
console.log(`net ${net.toFixed(2)}, VAT ${vat.toFixed(2)}, largest invoice ${largest.toFixed(2)}`);
