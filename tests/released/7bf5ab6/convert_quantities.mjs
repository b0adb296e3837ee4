import assert from "node:assert/strict";
import { toBytes, toMilliseconds } from "@plumbline/std";

assert.deepEqual(
  ["250ms", "1.005s", "1m30s", "1H30M", "2 days", "1 hour, 5 minutes", "1w", "0"].map(
    toMilliseconds,
  ),
  [250, 1005, 90_000, 5_400_000, 172_800_000, 3_900_000, 604_800_000, 0],
);
for (const bad of ["30", 30, "5M", "1y", "-1s", "30m 1h", "1:30", "P1M", "", undefined]) {
  assert.equal(toMilliseconds(bad), null);
}

assert.deepEqual(
  ["512", 512, "1kb", "10MB", "10Mb", "1.5 MiB", "2Gi", "1.9 B", "3 kilobytes"].map(toBytes),
  [512, 512, 1000, 1e7, 1e7, 1_572_864, 2 ** 31, 1, 3000],
);
for (const bad of ["10M", "-1kB", "10000 PB", "", undefined]) assert.equal(toBytes(bad), null);
