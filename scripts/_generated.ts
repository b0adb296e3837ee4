import { createRequire } from "node:module";

/** Loads a tool from the consumer tests' packages, which an install from git does not fetch. */
export const requireTool = createRequire(new URL("../tests/consumers/", import.meta.url));

/** Writes a generated file. With `--check` it fails instead if the file is not up to date. */
export function writeOrCheck(path: string, text: string): void {
  if (!Deno.args.includes("--check")) return Deno.writeTextFileSync(path, text);
  const current = Deno.readTextFileSync(path);
  if (current === text) return;
  const only = (one: string, other: string, mark: string) => {
    const known = new Set(other.split("\n"));
    return one.split("\n").filter((line) => !known.has(line)).map((line) => `${mark} ${line}`);
  };
  console.error([...only(current, text, "-"), ...only(text, current, "+")].join("\n"));
  console.error(`${path} is out of date. If the change is meant, run \`npm run generate\`.`);
  Deno.exit(1);
}
