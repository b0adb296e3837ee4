import { describeTwins } from "./_twins.ts";

describeTwins("equals", [
  [1.1, 1, 0.1, true],
  [1, 1, true],
  [0.30000000000000004, 0.3, false],
  [0.30000000000000004, 0.3, 1e-9, true],
], { refused: [[1, 1, -1]] });

describeTwins("unequals", [[1.1, 1, 0.1, false], [1, 2, true]], { refused: [[1, 2, -1]] });

describeTwins("isGreater", [[2, 1, true], [1, 1, false]]);

describeTwins("isGreaterOrEqual", [[1, 1, true], [0, 1, false]]);

describeTwins("isLess", [[0, 1, true], [1, 1, false]]);

describeTwins("isLessOrEqual", [[1, 1, true], [2, 1, false]]);

describeTwins("isMaximum", [[1, 1, true], [2, 1, false]]);

describeTwins("isMinimum", [[1, 1, true], [0, 1, false]]);

describeTwins("isMaximumInteger", [[1, 1, true], [0.5, 1, false], [2, 1, false]]);

describeTwins("isMinimumInteger", [[1, 1, true], [1.5, 1, false], [0, 1, false]]);
