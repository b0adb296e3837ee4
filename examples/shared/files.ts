// What the examples share about files.
import { renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import process from "node:process";

/** Writes a file whole or not at all: a rename replaces the old file in one step. */
export function writeWhole(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  // A file that its owner has made private must stay so.
  const mode = statSync(path, { throwIfNoEntry: false })?.mode;
  try {
    writeFileSync(draft, text, { mode, flush: true });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
