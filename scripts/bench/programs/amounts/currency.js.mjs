import currency from "currency.js";
import { amounts } from "./_input.mjs";

const GERMAN = { separator: ".", decimal: ",", symbol: "€" };

// `add` reads text with the total's own settings, which spares an object for each amount.
let total = currency(0, GERMAN);
for (const amount of amounts) total = total.add(amount);
console.log(total.toString());
