// Where the tasks are kept, and the user's own defaults.
import process from "node:process";
import { CmdLine } from "@plumbline/std";
import { readJson } from "./file.ts";

export const DEFAULT_CONFIG = "tasks.config.json";

export const fileOption = {
  triggers: ["-f", "--file"],
  type: "string",
  env: "TASKS_FILE",
  defaultText: "tasks.json",
  validate: (path: string) => path !== "" || "a path cannot be empty",
  complete: "file",
  description: "Where the tasks are kept",
} as const;

/** Only the default file may be missing. */
export async function readConfig(path?: string): Promise<unknown> {
  const config = await readJson(path ?? DEFAULT_CONFIG);
  if (config === undefined && path !== undefined) throw new Error(`there is no file ${path}`);
  return config;
}

/** The file of a line that names none. A completion knows only its own word, so it looks there. */
export async function usualFile(): Promise<string> {
  const config = { file: Object(await readConfig()).file };
  const options = CmdLine.Options.parse([fileOption]);
  const values = CmdLine.parse(options, [], { env: process.env, config });
  if (typeof values === "string") throw new Error(values);
  return values.file;
}
