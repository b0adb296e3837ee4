// Assembles `kernels.wat` into the bytes that the library embeds. With `--check`, only compares.

import { requireTool, writeOrCheck } from "./_generated.ts";

const SOURCE = "numeric/bulk/kernels.wat";
const TARGET = "numeric/bulk/_kernel_bytes.ts";
// Browsers may refuse to compile a larger module synchronously on the main thread.
const MAX_BYTES = 4096;

const wabt = await requireTool("wabt")();
const module = wabt.parseWat(SOURCE, Deno.readTextFileSync(SOURCE));
module.validate();
const bytes: number[] = [...module.toBinary({}).buffer];
if (bytes.length > MAX_BYTES) throw new Error(`${SOURCE} assembles to over ${MAX_BYTES} bytes`);

const rows = bytes.join(", ").concat(",").match(/\S.{0,95},/g)!;
const text = `// Generated from kernels.wat by \`npm run generate\`. Do not edit.
// deno-fmt-ignore
export const KERNEL_BYTES: readonly number[] = [
  ${rows.join("\n  ")}
];
`;

writeOrCheck(TARGET, text);
