// Writes `Bulk`'s loops and kernels from the definitions in `kernels/`. With `--check`, only compares.
import { writeOrCheck } from "./_generated.ts";
import { writeFolds } from "./kernels/folds.ts";
import { writeLoops } from "./kernels/loops.ts";
import { writeParts } from "./kernels/simd.ts";

const NOTICE = "// Generated from scripts/kernels/ by `npm run generate`. Do not edit.";

const FILES = {
  "numeric/bulk/loops/_loops.generated.ts": writeLoops(),
  "numeric/bulk/loops/_folds.generated.ts": writeFolds(),
  "numeric/bulk/simd/_parts.generated.ts": writeParts(),
};

for (const [path, code] of Object.entries(FILES)) {
  writeOrCheck(path, await formatted(`${NOTICE}\n${code}`));
}

async function formatted(code: string): Promise<string> {
  const formatter = new Deno.Command(Deno.execPath(), {
    args: ["fmt", "--ext=ts", "-"],
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const output = formatter.output();
  await new Response(code).body!.pipeTo(formatter.stdin);
  const { success, stdout } = await output;
  if (!success) throw new Error("The generated code does not parse");
  return new TextDecoder().decode(stdout);
}
