import { describeTwins } from "./_twins.ts";

describeTwins("clamp", [[150, 0, 100, 100], [-1, 0, 0, 0]], { refused: [[1, 2, 1]] });

describeTwins("fraction", [[19.99, 0.99], [-1.25, -0.25], [1e-7, 1e-7], [0.05, 0.05], [-5, 0]]);

describeTwins("lerp", [[10, 20, 0.25, 12.5]]);

describeTwins("modulo", [[7, -5, -3], [-7, 5, 3], [0.3, -0.1, 0]], { refused: [[1, 0]] });

describeTwins("wrap", [[370, 0, 360, 10], [1.3, 0, 1, 0.3]], { refused: [[1, 2, 2]] });
