import { describeTwins } from "./_twins.ts";

describeTwins("isBinary", [["0b101", true], ["-0B1", true], ["0b2", false], ["101", false]]);

describeTwins("isOctal", [["0o17", true], ["0o8", false], ["0o", false]]);

describeTwins("isHexadecimal", [["0x1F", true], ["+0Xff", true], ["0xg", false], ["0x1\n", false]]);

describeTwins("isDecimal", [
  ["12.5", true],
  ["-3", true],
  ["0x1", false],
  ["", false],
  [" 1", false],
]);
