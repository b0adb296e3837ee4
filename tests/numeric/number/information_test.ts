import { describeTwins } from "./_twins.ts";

describeTwins("getType", [
  [1, "integer"],
  [1.5, "float"],
  [1n, "bigint"],
  [-Infinity, "infinite"],
  [NaN, "nan"],
]);

describeTwins("precision", [[1.25, 2], [1e-7, 7], [1e21, 0], [0, 0]]);
