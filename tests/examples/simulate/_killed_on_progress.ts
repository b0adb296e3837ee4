// The example, killed at its first report of progress. A kill from outside could come too late.
import { CmdLine } from "@plumbline/std";
import { main, options } from "../../../examples/simulate/main.ts";

console.error = (...parts) => {
  if (parts.join().includes("% of")) Deno.kill(Deno.pid, "SIGKILL");
};
await main(CmdLine.run(options));
