// What the examples share about files.
import { renameSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";

/** Writes a file whole or not at all: a rename replaces the old file in one step. */
export function writeWhole(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text, { flush: true });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
