// The ids by which commands name tasks.
import { usualFile } from "./config.ts";
import { readTasks, type Task } from "./file.ts";

/** The positional for ids. A Tab offers those of the tasks that pass `isOffered`. */
export function idsOf(isOffered: (task: Task) => boolean) {
  const complete = async () => {
    const { tasks } = await readTasks(await usualFile());
    return tasks.filter(isOffered).map(({ id }) => String(id));
  };
  return { name: "ids", type: "integer", isArray: true, required: true, complete } as const;
}

export function withIds(tasks: Task[], ids: number[]): Set<Task> {
  const byId = new Map(tasks.map((task) => [task.id, task]));
  const unknown = ids.find((id) => !byId.has(id));
  if (unknown !== undefined) throw new Error(`There is no task ${unknown}, so nothing was changed`);
  return new Set(ids.map((id) => byId.get(id)!));
}
