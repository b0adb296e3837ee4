// Picks the fastest kernel that is exact for a job.
import { DOUBLES, ELEMENTS, type Elements, holds } from "../_elements.ts";
import { type Job, type Pattern, periodOf } from "../_job.ts";
import { repaysTables, TABLE_BYTES, writeTables } from "../_table.ts";
import {
  FACTORS_AT,
  OFFSETS_AT,
  TABLE_COUNT,
  TABLES_AT,
  VECTOR_BYTES,
  VECTORS_PER_TURN,
} from "./_layout.ts";
import { allParts } from "./_link.ts";
import { type KernelMemory, kernelOn } from "./_memory.ts";
import type { Stage } from "./_types.ts";

/** A job's kernel, with its numbers in place. */
export interface Prepared {
  /** After this many elements, both a turn of the kernel and the job's pattern are complete. */
  readonly step: number;
  /** Runs from three addresses over `count` elements, and on to the end of the last turn. */
  run(a: number, b: number, out: number, count: number): void;
}

// The ways in which a kernel can work.
const IN_LANES = 0;
const IN_WORDS = 1;
const BY_TABLES = 2;
const IN_DOUBLES = 3;

const STAGES = [inLanes, inWords, byTables, inDoubles];

/** `undefined` if the host refuses to compile the kernel. */
export function prepare(job: Job, memory: KernelMemory): Prepared | undefined {
  const { operation, input, output, p, q, pattern } = job;
  const hasLanes = input.lane === output.lane && operation in allParts().lanes[input.lane].formulas;
  if (hasLanes && !pattern && holds(input, p) && holds(input, q)) {
    return prepared(job, memory, IN_LANES, (VECTORS_PER_TURN * VECTOR_BYTES) / input.bytes);
  }
  if (operation === "convert" && passesThroughWords(input, output)) {
    return prepared(job, memory, IN_WORDS, VECTOR_BYTES / Int32Array.BYTES_PER_ELEMENT);
  }
  if (repaysTables(job) && TABLE_COUNT % periodOf(job) === 0) {
    storeTables(job, memory);
    return prepared(job, memory, BY_TABLES, TABLE_COUNT);
  }
  if (pattern) storePattern(pattern, memory);
  return prepared(job, memory, IN_DOUBLES, VECTOR_BYTES / DOUBLES.bytes);
}

function prepared(
  job: Job,
  memory: KernelMemory,
  way: number,
  elementsPerTurn: number,
): Prepared | undefined {
  const { operation, input, output, p, q } = job;
  const variant = (way * ELEMENTS.length + input.index) * ELEMENTS.length + output.index;
  const kernel = kernelOn(memory, operation, variant, () => STAGES[way](job));
  if (!kernel) return undefined;
  const inStep = elementsPerTurn * input.bytes;
  const outStep = elementsPerTurn * output.bytes;
  const patternEnd = periodOf(job) * VECTOR_BYTES;
  return {
    step: elementsPerTurn * periodOf(job),
    run: (a, b, out, count) =>
      kernel(a, b, out, a + count * input.bytes, inStep, outStep, patternEnd, p, q),
  };
}

/** Whole vectors of the element type. */
function inLanes({ operation, input }: Job): Stage[] {
  const { lanes, readingB, vectors } = allParts();
  const { splat, formulas, saturate } = lanes[input.lane];
  const turn = vectors.flatMap(({ loadA, loadB, store }) => {
    const loads = readingB.includes(operation) ? [loadA, loadB] : [loadA];
    return [...loads, formulas[operation]!, saturate, store];
  });
  return [splat, ...turn];
}

/** Four elements at a time, as signed 32-bit integers. */
function inWords({ input, output }: Job): Stage[] {
  const { lanes } = allParts();
  return [lanes[input.lane].loadWords!, lanes[output.lane].storeWords!];
}

/** That loses nothing if those integers hold all values of the input, or all of the output. */
function passesThroughWords(input: Elements, output: Elements): boolean {
  return input.bytes <= 4 && output.bytes <= 4 && Math.min(input.max, output.max) < 2 ** 31;
}

/** Bytes, each through its table. */
function byTables(): Stage[] {
  return [allParts().lookUp];
}

/** Two elements at a time, as doubles, which is exact for every job. */
function inDoubles({ operation, input, output }: Job): Stage[] {
  const { lanes, readingB, rounding, truncate } = allParts();
  const stages = [lanes.f64.splat, lanes[input.lane].loadDoublesOfA];
  if (readingB.includes(operation)) stages.push(lanes[input.lane].loadDoublesOfB);
  stages.push(lanes.f64.formulas[operation]!);
  if (output.integer && !rounding.includes(operation)) stages.push(truncate);
  return [...stages, lanes[output.lane].storeDoubles];
}

function storeTables(job: Job, { buffer }: KernelMemory): void {
  writeTables(job, buffer, TABLES_AT);
  const tables = new Uint8Array(buffer, TABLES_AT, TABLE_COUNT * TABLE_BYTES);
  const written = periodOf(job) * TABLE_BYTES;
  for (let at = written; at < tables.length; at += written) tables.copyWithin(at, 0, written);
}

function storePattern({ factors, offsets }: Pattern, { reserved }: KernelMemory): void {
  for (let i = 0; i < 2 * factors.length; i++) {
    reserved[FACTORS_AT / DOUBLES.bytes + i] = factors[i % factors.length];
    reserved[OFFSETS_AT / DOUBLES.bytes + i] = offsets[i % offsets.length];
  }
}
