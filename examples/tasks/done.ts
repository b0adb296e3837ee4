import { CmdLine } from "@plumbline/std";
import { changeTasks } from "./file.ts";
import { idsOf, withIds } from "./ids.ts";
import type { tasks } from "./main.ts";
import { type Print, report } from "./report.ts";

export const options = CmdLine.Options.parse([], {
  description: "Mark tasks as done",
  positionals: [idsOf((task) => !task.done)],
});

export async function handle({ file, ids }: CmdLine.Values<typeof tasks, "done">, print: Print) {
  const finished = await changeTasks(file, (list) => {
    const chosen = withIds(list.tasks, ids);
    for (const task of chosen) task.done = true;
    return chosen;
  });
  for (const task of finished) print(report("Finished", task));
}
