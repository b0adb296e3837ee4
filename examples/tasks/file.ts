// The file in which the tasks example keeps its tasks.
import { readFile } from "node:fs/promises";
import { codeOf, withLock, writeWhole } from "../shared/files.ts";
import { messageOf } from "../shared/terminal.ts";

export const PRIORITIES = ["low", "normal", "high"] as const;

export interface Task {
  id: number;
  title: string;
  priority: (typeof PRIORITIES)[number];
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

const isId = (value: unknown) => Number.isSafeInteger(value) && Number(value) > 0;
const isText = (value: unknown) => typeof value === "string";

const FIELD_CHECKS: Record<keyof Task, (value: unknown) => boolean> = {
  id: isId,
  title: isText,
  priority: (value) => PRIORITIES.some((priority) => priority === value),
  tags: (value) => Array.isArray(value) && value.every(isText),
  due: (value) => value === undefined || (isText(value) && !Number.isNaN(Date.parse(value))),
  done: (value) => typeof value === "boolean",
};

/** What a JSON file holds, or `undefined` if there is no such file. */
export async function readJson(path: string): Promise<unknown> {
  try {
    // The decoder drops the byte order mark that some editors write.
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(await readFile(path)));
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw new Error(`${path} cannot be read as JSON: ${messageOf(error)}`);
  }
}

/** The tasks of a file, which are none if it does not exist. Throws for a damaged file. */
export async function readTasks(path: string): Promise<TaskList> {
  const content = await readJson(path);
  if (content === undefined) return { nextId: 1, tasks: [] };
  checkTasks(content, path);
  return content;
}

/** Reads, changes and writes the file, with no other run between. If `change` throws, it stays. */
export function changeTasks<T>(path: string, change: (list: TaskList) => T): Promise<T> {
  return withLock(path, async () => {
    const list = await readTasks(path);
    const result = change(list);
    await writeWhole(path, JSON.stringify(list, null, 2) + "\n");
    return result;
  });
}

function checkTasks(content: unknown, path: string): asserts content is TaskList {
  const fault = faultOf(Object(content));
  if (fault) throw new Error(`${path} is damaged: ${fault}`);
}

function faultOf(list: TaskList): string | undefined {
  if (!Array.isArray(list.tasks)) return 'it has no list under "tasks"';
  if (!isId(list.nextId)) return 'it has no valid "nextId"';
  const ids = new Set<number>();
  for (const [index, task] of list.tasks.entries()) {
    for (const [field, isValid] of Object.entries(FIELD_CHECKS)) {
      if (!isValid(Object(task)[field])) return `tasks[${index}] has no valid "${field}"`;
    }
    if (ids.has(task.id)) return `two tasks have the id ${task.id}`;
    if (task.id >= list.nextId) return `the id ${task.id} is not below "nextId"`;
    ids.add(task.id);
  }
  return undefined;
}
