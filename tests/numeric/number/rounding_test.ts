import { describeTwins } from "./_twins.ts";

describeTwins("ceil", [
  [10.2, 1, 11],
  [10.2, 11],
  [1.11, 0.01, 1.11],
], { refused: [[10.5, 0], [1, -1]] });

describeTwins("floor", [[4.35, 0.01, 4.35], [-0.5, -1]], { refused: [[1, 0]] });

describeTwins("round", [[1.13, 0.05, 1.15], [-2.5, -2]], { refused: [[1, 0]] });
