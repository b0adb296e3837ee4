// Joins generated parts into the module of one kernel. There are several hundred kernels, and a
// program uses a few. Each module stays below the 4 KiB over which a browser may refuse to compile
// on the main thread.
import { kernelParts } from "./_parts.generated.ts";
import type { Part, Parts, Stage } from "./_types.ts";

const ONE_FUNCTION = "01";
const END_OF_FUNCTION = "0b";

let parts: Parts | undefined;

export function allParts(): Parts {
  return parts ??= kernelParts();
}

/** The module of the kernel that goes through these stages in turn. */
export function link(stages: readonly Stage[]): Uint8Array {
  const { header, locals, openLoop, closeLoop } = allParts();
  const before = stages.map(([part]) => part).join("");
  const each = stages.map(([, part = ""]) => part).join("");
  const after = stages.map(([, , part = ""]) => part).join("");
  const body = locals + before + openLoop + each + closeLoop + after + END_OF_FUNCTION;
  const module = header + withSize(ONE_FUNCTION + withSize(body));
  return Uint8Array.from(module.match(/../g)!, (digits) => parseInt(digits, 16));
}

// A size is written seven bits to a byte, lowest first. Two bytes reach 16 KiB.
function withSize(part: Part): Part {
  const size = part.length / 2;
  return hexOf((size & 0x7f) | 0x80) + hexOf(size >> 7) + part;
}

function hexOf(byte: number): Part {
  return byte.toString(16).padStart(2, "0");
}
