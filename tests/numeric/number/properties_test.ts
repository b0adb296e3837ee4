import { describeTwins } from "./_twins.ts";

describeTwins("isEven", [[-4, true], [3, false], [2.5, false]]);

describeTwins("isOdd", [[-3, true], [4, false], [1.5, false]]);

describeTwins("isPrime", [[97, true], [91, false], [2.5, false]]);

describeTwins("isMultipleOf", [
  [0.3, 0.1, true],
  [-10, 5, true],
  [0.35, 0.1, false],
  [-1e-20, 3, false],
], { refused: [[1, 0]] });

describeTwins("isPowerOf", [
  [243, 3, true],
  [1, 7, true],
  [1e23, 10, true],
  [2 ** 60, 2, true],
  [0.001, 0.1, true],
  [-8, -2, true],
  [8, -2, false],
  [0.5, 2, false],
  [3 ** 33 + 1, 3, false],
  [0, 0, true],
  [2, 1, false],
  [-1, -1, true],
]);
