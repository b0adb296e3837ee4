import { inTempFolder, runProgram } from "../../support/process.ts";

export const total = (...args) =>
  runProgram(Deno.execPath(), [
    "run",
    "--no-prompt",
    "--allow-read",
    "examples/total/main.ts",
    ...args,
  ]);

export function totalOf(content, ...args) {
  return inTempFolder((folder) => {
    Deno.writeFileSync(
      `${folder}/t.csv`,
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    );
    const result = total(`${folder}/t.csv`, ...args);
    return { ...result, stderr: result.stderr.replaceAll(`${folder}/t.csv: `, "") };
  });
}
