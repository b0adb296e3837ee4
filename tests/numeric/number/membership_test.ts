import { describeTwins } from "./_twins.ts";

describeTwins("isBetween", [
  [42, 10, 50, true, true],
  [10, 10, 50, true],
  [10, 10, 50, false, false],
  [50, 10, 50, true],
  [50, 10, 50, false, false],
  [1, 1, 1, true],
  [51, 10, 50, false],
], { refused: [[1, 2, 1]] });

describeTwins("isIntegerBetween", [
  [5, 3, 10, true, true],
  [5.5, 3, 10, false],
], { refused: [[1, 2, 1]] });

describeTwins("isIn", [[2, [1, 2], true], [3, [1, 2], false]]);

describeTwins("hasNumber", [
  [12345, 34, true],
  [1e21, 21, false],
  [1e21, 100, true],
  [1.5e-7, 0.0000001, true],
  [12, -2, true],
  [-0.125, 25, true],
]);
