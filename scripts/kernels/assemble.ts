// Turns WebAssembly text into bytes, for one instruction sequence at a time.
import { requireTool } from "../_generated.ts";

const wabt = await requireTool("wabt")();

/** Each step of a kernel's loop has locals of its own for constants. */
export type Step = "load" | "formula" | "store";

const CONSTANTS = ["load", "formula", "store"].flatMap((step) =>
  [0, 1, 2, 3].map((index) => `$${step}${index}`)
);

// Every kernel is the one function of such a module. `simd/_types.ts` describes the parameters.
// Declaring the first page spares one of two checks on each access, where an engine checks bounds.
const moduleAround = (instructions: string) =>
  `(module
    (import "bulk" "memory" (memory 1))
    (func (export "kernel")
      (param $a i32) (param $b i32) (param $out i32) (param $end i32)
      (param $inStep i32) (param $outStep i32) (param $patternEnd i32)
      (param $p f64) (param $q f64)
      (local $patternAt i32)
      (local $x v128) (local $y v128) (local $pLanes v128) (local $qLanes v128)
      (local $lows v128) (local $highs v128) (local $least v128) (local $greatest v128)
      ${CONSTANTS.map((name) => `(local ${name} v128)`).join(" ")}
      ${instructions}))`;

const VECTOR_CONSTANT = /\(v128\.const [^)]*\)/g;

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

/** Moves constants out of the loop, where engines would build them anew at each turn. */
export function hoistConstants(step: Step, instructions: string): [before: string, each: string] {
  const constants = [...new Set(instructions.match(VECTOR_CONSTANT))];
  const localOf = (constant: string) => `$${step}${constants.indexOf(constant)}`;
  return [
    constants.map((constant) => `(local.set ${localOf(constant)} ${constant})`).join(""),
    instructions.replace(VECTOR_CONSTANT, (constant) => `(local.get ${localOf(constant)})`),
  ];
}
