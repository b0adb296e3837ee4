import { describeTwins } from "./_twins.ts";

describeTwins("isInteger", [[3, true], [3.5, false]]);

describeTwins("isFloat", [[0.5, true], [1337, false]]);

describeTwins("isPositive", [[0.5, true], [0, false]]);

describeTwins("isNegative", [[-0.5, true], [-0, false]]);

describeTwins("isNonNegative", [[0, true], [-0.5, false]]);

describeTwins("isNonPositive", [[0, true], [0.5, false]]);

describeTwins("isNonZero", [[0.5, true], [-0, false]]);

describeTwins("isPositiveInteger", [[1, true], [0, false], [0.5, false]]);

describeTwins("isNegativeInteger", [[-1, true], [0, false], [-0.5, false]]);

describeTwins("isNonNegativeInteger", [[0, true], [-1, false], [0.5, false]]);

describeTwins("isNonPositiveInteger", [[0, true], [1, false], [-0.5, false]]);

describeTwins("isNonZeroInteger", [[-1, true], [0, false], [0.5, false]]);
