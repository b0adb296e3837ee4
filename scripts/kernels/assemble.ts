// Turns WebAssembly text into bytes, for one instruction sequence at a time.
import { requireTool } from "../_generated.ts";

const wabt = await requireTool("wabt")();

// Every kernel is the one function of such a module. `simd/_link.ts` describes the parameters.
const moduleAround = (instructions: string) =>
  `(module
    (import "bulk" "memory" (memory 0))
    (func (export "kernel")
      (param $a i32) (param $b i32) (param $out i32) (param $end i32)
      (param $inStep i32) (param $outStep i32) (param $patternEnd i32)
      (param $p f64) (param $q f64)
      (local $patternAt i32)
      (local $x v128) (local $y v128) (local $pLanes v128) (local $qLanes v128)
      (local $total v128) (local $least v128) (local $greatest v128)
      ${instructions}))`;

const PREAMBLE_BYTES = 8;
const CODE_SECTION = 10;

/** A module's bytes up to its code section, and its function's body without the final `end`. */
function assemble(instructions: string): { header: number[]; body: number[] } {
  const module = wabt.parseWat("kernel.wat", moduleAround(instructions));
  module.validate();
  const bytes: number[] = [...module.toBinary({}).buffer];
  // Each section is an id, a size and that many bytes. Those before the code have one-byte sizes.
  let at = PREAMBLE_BYTES;
  while (bytes[at] !== CODE_SECTION) at += 2 + bytes[at + 1];
  const header = bytes.slice(0, ++at);
  // Then come three numbers: the section's size, its count of functions, and the body's size.
  for (let numbers = 0; numbers < 3; at++) if (bytes[at] < 0x80) numbers++;
  return { header, body: bytes.slice(at, -1) };
}

export const { header: HEADER, body: LOCALS } = assemble("");

export function assemblePart(instructions: string): number[] {
  return assemble(instructions).body.slice(LOCALS.length);
}
