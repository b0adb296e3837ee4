// The file in which the tasks example keeps its tasks.
import { closeSync, openSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { writeWhole } from "../shared/files.ts";

export const PRIORITIES = { low: "low", normal: "normal", high: "high" } as const;

export interface Task {
  id: number;
  title: string;
  priority: keyof typeof PRIORITIES;
  tags: string[];
  /** In ISO 8601 form. */
  due?: string;
  done: boolean;
}

export interface TaskList {
  /** Ids are never used again, so an old command cannot hit a new task. */
  nextId: number;
  tasks: Task[];
}

const LOCK_TRIES = 100;
const LOCK_PAUSE_MS = 20;

const isId = (value: unknown) => Number.isSafeInteger(value) && (value as number) > 0;
const isText = (value: unknown) => typeof value === "string";

const FIELD_CHECKS: Record<keyof Task, (value: unknown) => boolean> = {
  id: isId,
  title: isText,
  priority: (value) => isText(value) && Object.hasOwn(PRIORITIES, value),
  tags: (value) => Array.isArray(value) && value.every(isText),
  due: (value) => value === undefined || (isText(value) && !Number.isNaN(Date.parse(value))),
  done: (value) => typeof value === "boolean",
};

/** What a JSON file holds, or `undefined` if there is no such file. */
export function readJson(path: string): unknown {
  try {
    // The decoder drops the byte order mark that some editors write.
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(readFileSync(path)));
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw new Error(`${path} cannot be read as JSON: ${(error as Error).message}`);
  }
}

/** The tasks of a file, which are none if it does not exist. Throws for a damaged file. */
export function readTasks(path: string): TaskList {
  const content = readJson(path);
  if (content === undefined) return { nextId: 1, tasks: [] };
  const fault = faultOf(content as TaskList);
  if (fault) throw new Error(`${path} is damaged: ${fault}`);
  return content as TaskList;
}

/** Reads, changes and writes the file, with no other run between. If `change` throws, it stays. */
export function changeTasks<T>(path: string, change: (list: TaskList) => T): T {
  const target = withoutLinks(path);
  const lock = `${target}.lock`;
  takeLock(lock);
  try {
    const list = readTasks(path);
    const result = change(list);
    writeWhole(target, JSON.stringify(list, null, 2) + "\n");
    return result;
  } finally {
    rmSync(lock);
  }
}

function faultOf(list: TaskList | null): string | undefined {
  if (!Array.isArray(list?.tasks)) return 'it has no list under "tasks"';
  if (!isId(list.nextId)) return 'it has no valid "nextId"';
  const ids = new Set<number>();
  for (const [index, task] of list.tasks.entries()) {
    for (const [field, isValid] of Object.entries(FIELD_CHECKS)) {
      if (!isValid(task?.[field as keyof Task])) return `tasks[${index}] has no valid "${field}"`;
    }
    if (ids.has(task.id)) return `two tasks have the id ${task.id}`;
    if (task.id >= list.nextId) return `the id ${task.id} is not below "nextId"`;
    ids.add(task.id);
  }
  return undefined;
}

/** Writing to a link's own path would replace the link, and not the file that it points to. */
function withoutLinks(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

function takeLock(lock: string): void {
  for (let tries = 0; tries < LOCK_TRIES; tries++) {
    try {
      return closeSync(openSync(lock, "wx"));
    } catch (error) {
      if (codeOf(error) === "ENOENT") throw new Error(`There is no folder ${dirname(lock)}`);
      if (codeOf(error) !== "EEXIST") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LOCK_PAUSE_MS);
    }
  }
  throw new Error(`Another run is changing the tasks. If none is, delete ${lock}`);
}

function codeOf(error: unknown): string | undefined {
  return (error as { code?: string }).code;
}
