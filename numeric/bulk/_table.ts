// A byte has 256 values, so a long job from bytes to bytes computes each once and looks them up.
import { type Job, periodOf } from "./_job.ts";
import { runLoop } from "./loops/_run.ts";

export const TABLE_BYTES = 256;

/** Each table must serve this many elements to repay the making. */
const MIN_ELEMENTS_PER_TABLE = 4096;

export function repaysTables(job: Job): boolean {
  return job.input.bytes === 1 && job.output.bytes === 1 && job.b === job.a &&
    job.length >= MIN_ELEMENTS_PER_TABLE * periodOf(job);
}

/** Writes a table of results by the input's bits, for each place in the job's pattern. */
export function writeTables(job: Job, buffer: ArrayBufferLike, byteOffset: number): void {
  const a = new job.input.create(TABLE_BYTES);
  // A signed type wraps these to the values that have the same bits.
  for (let bits = 0; bits < TABLE_BYTES; bits++) a[bits] = bits;
  for (let place = 0; place < periodOf(job); place++) {
    const out = new job.output.create(buffer, byteOffset + place * TABLE_BYTES, TABLE_BYTES);
    const table = { ...job, a, b: a, out, length: TABLE_BYTES };
    if (job.pattern) {
      const { factors, offsets } = job.pattern;
      runLoop({ ...table, operation: "scale", p: factors[place], q: offsets[place] });
    } else {
      runLoop(table);
    }
  }
}

export function runByTables(job: Job): void {
  const tables = new Uint8Array(TABLE_BYTES * periodOf(job));
  writeTables(job, tables.buffer, 0);
  const lookUp = job.pattern ? lookUpInTurn : lookUpInOne;
  lookUp(bitsOf(job.a), tables, bitsOf(job.out));
}

function bitsOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

function lookUpInOne(a: Uint8Array, table: Uint8Array, out: Uint8Array): void {
  for (let i = 0, length = out.length; i < length; i++) out[i] = table[a[i]];
}

function lookUpInTurn(a: Uint8Array, tables: Uint8Array, out: Uint8Array): void {
  const tablesEnd = tables.length | 0;
  for (let i = 0, table = 0, length = out.length; i < length; i++) {
    out[i] = tables[table + a[i]];
    table += TABLE_BYTES;
    if (table === tablesEnd) table = 0;
  }
}
