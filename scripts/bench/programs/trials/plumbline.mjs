// The days that a project takes: its work, the share of that which is done twice, and a wait.
import { Bulk, Random } from "../../../../npm/esm/numeric/mod.js";
import { report, SHARES, TRIALS } from "./_report.mjs";

const random = Random.create(1);
const days = new Float64Array(TRIALS);
for (let i = 0; i < TRIALS; i++) {
  days[i] = random.logNormal(3, 0.4) * (1 + random.beta(2, 5)) + random.normal(10, 2);
}
report(Bulk.quantiles(days, SHARES), Bulk.histogram(days, { min: 0, max: 100, bins: 10 }).counts);
