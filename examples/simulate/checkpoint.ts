// A run of the simulation, and the file that lets it go on after a stop.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { Random } from "@plumbline/std";
import { writeWhole } from "../shared/files.ts";
import { projectDays } from "./model.ts";
import { fail } from "../shared/terminal.ts";

export interface Run {
  readonly seed: string;
  readonly trials: number;
  readonly random: Random.Stream;
  /** For each number of days, how many trials so far took that long. */
  readonly tally: number[];
  done: number;
}

export function newRun(seed: string, trials: number): Run {
  return { seed, trials, random: Random.create(seed), tally: [], done: 0 };
}

export async function saveRun(path: string, run: Run): Promise<void> {
  // JSON.stringify writes the stream as its state.
  const saved = { ...run, model: modelDigest() };
  try {
    await writeWhole(path, JSON.stringify({ saved, digest: digestOf(saved) }) + "\n");
  } catch (error) {
    fail(`Cannot write the checkpoint ${path}: ${(error as Error).message}`);
  }
}

/** The run in the file, or a new one if there is no file. A file that does not fit is left alone. */
export function loadRun(path: string, seed: string, trials: number): Run {
  const text = readIfThere(path);
  if (text === undefined) return newRun(seed, trials);
  const refuse = (reason: string) => fail(`${path} ${reason}. Name another file to start afresh.`);

  const saved = readSaved(text) ?? refuse("is damaged, or is not a checkpoint");
  if (saved.seed !== seed || saved.trials !== trials) {
    refuse(`is from a run with --seed ${JSON.stringify(saved.seed)} --trials ${saved.trials}`);
  }
  if (saved.model !== modelDigest()) refuse("is from another model");
  const { random, tally, done } = saved;
  return { seed, trials, random: Random.restore(random), tally, done };
}

type Saved = Omit<Run, "random"> & { random: string; model: string };

function readSaved(text: string): Saved | undefined {
  try {
    const { saved, digest } = JSON.parse(text);
    return digest === digestOf(saved) ? saved : undefined;
  } catch {
    return undefined;
  }
}

function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    if ((error as { code?: string }).code === "ENOENT") return undefined;
    fail(`Cannot read the checkpoint ${path}: ${(error as Error).message}`);
  }
}

/** Tells models apart by what they give, so a new comment or another runtime changes nothing. */
function modelDigest(): string {
  const random = Random.create("model");
  return digestOf(Array.from({ length: 1000 }, () => projectDays(random)));
}

function digestOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex");
}
