// What the commands print.
import { printable } from "../shared/terminal.ts";
import type { Task } from "./file.ts";

/** Shows a text and a line break. Handlers are given one, so that a test can see their output. */
export type Print = (text: string) => void;

export function report(action: string, { id, title }: Task): string {
  return `${action} ${id}: ${printable(title)}`;
}

export function asTable(tasks: Task[]): string {
  if (tasks.length === 0) return "No tasks.";
  const width = tasks.reduce((widest, { id }) => Math.max(widest, String(id).length), 0);
  return tasks.map((task) =>
    printable([
      String(task.id).padStart(width),
      task.done ? "[x]" : "[ ]",
      task.priority.padEnd("normal".length),
      task.title,
      ...task.tags.map((tag) => `#${tag}`),
      ...task.due === undefined ? [] : [`(due ${inLocalTime(task.due)})`],
    ].join("  "))
  ).join("\n");
}

function inLocalTime(time: string): string {
  // Sweden writes dates as 2026-12-31 23:59.
  return new Date(time).toLocaleString("sv-SE", { dateStyle: "short", timeStyle: "short" });
}
