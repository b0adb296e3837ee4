import { bin, quantileSorted } from "d3-array";
import { randomBeta, randomLcg, randomLogNormal, randomNormal } from "d3-random";
import { report, SHARES, TRIALS } from "./_report.mjs";

const source = randomLcg(0.5);
const work = randomLogNormal.source(source)(3, 0.4);
const rework = randomBeta.source(source)(2, 5);
const wait = randomNormal.source(source)(10, 2);

const days = new Float64Array(TRIALS);
for (let i = 0; i < TRIALS; i++) days[i] = work() * (1 + rework()) + wait();

// One sort of a typed array is faster than five calls of `quantile`, each of which copies it.
days.sort();
const bins = bin().domain([0, 100]).thresholds(10)(days).slice(0, 10);
report(SHARES.map((p) => quantileSorted(days, p)), bins.map(({ length }) => length));
