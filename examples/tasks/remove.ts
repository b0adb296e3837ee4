import { CmdLine } from "@plumbline/std";
import { changeTasks } from "./file.ts";
import { idsOf, withIds } from "./ids.ts";
import type { tasks } from "./main.ts";
import { type Print, report } from "./report.ts";

export const options = CmdLine.Options.parse([], {
  description: "Delete tasks",
  aliases: ["rm"],
  positionals: [idsOf(() => true)],
});

export async function handle({ file, ids }: CmdLine.Values<typeof tasks, "remove">, print: Print) {
  const removed = await changeTasks(file, (list) => {
    const chosen = withIds(list.tasks, ids);
    list.tasks = list.tasks.filter((task) => !chosen.has(task));
    return chosen;
  });
  for (const task of removed) print(report("Removed", task));
}
