// Runs the program that is named, and then writes its peak memory in megabytes to stderr.
import { existsSync, readFileSync, writeSync } from "node:fs";
import process from "node:process";

// On Linux `maxRSS` starts at that of the parent process.
const STATUS = "/proc/self/status";
const peakKibibytes = () =>
  existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1]
    : process.resourceUsage().maxRSS;

const [program] = process.argv.splice(2, 1);
process.on("exit", () => writeSync(2, String(Math.round(peakKibibytes() * 1024 / 1e6))));
await import(`./${program}`);
