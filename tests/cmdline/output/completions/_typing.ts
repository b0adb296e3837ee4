// Types lines with Tabs into a real shell, runs them, and looks at what the program was given.
import { assertEquals } from "@std/assert";
import { it } from "@std/testing/bdd";
import { dirname } from "node:path";
import { inTempFolder, isInstalled } from "../../../support/process.ts";
import { hasTerminal, inTerminal } from "../../../support/terminal.ts";

const STARTS = {
  bash: ["bash", "--norc", "-i"],
  zsh: ["zsh", "-f", "-i"],
  fish: ["fish", "--no-config", "--private", "-i"],
};

export const SHELLS = Object.keys(STARTS);

/** How each shell loads the file `.script`. */
export const LOADS = {
  bash: 'set -u; eval "$(cat .script)"',
  zsh: "autoload -U compinit; compinit -u -D; source ./.script",
  fish: "cat .script | source",
};

export const needing = (shell) =>
  (isInstalled(shell) && hasTerminal()) || Deno.env.get("CI") ? it : it.skip;

/**
 * The arguments that each line gives, in one session in a folder with these files. The program
 * `name` only records them, but it passes the requests of a script on to the command `tool`.
 */
export function typeLines(
  lines,
  { shell, files, load = LOADS[shell], name = "tool", typedAs = name, tool = ["false"] },
) {
  const program = `#!/bin/sh
    [ "$1" = --plumbline-complete ] && exec ${tool.map((word) => `'${word}'`).join(" ")} "$@"
    { printf '%s\\0' "$@"; echo; } >> .runs\n`;
  return inTempFolder((folder) => {
    const contents = { ...files, ".runs": "", [`.bin/${name}`]: program };
    for (const [path, text] of Object.entries(contents)) {
      Deno.mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
      Deno.writeTextFileSync(`${folder}/${path}`, text, { mode: 0o755 });
    }
    const runs = () => Deno.readTextFileSync(`${folder}/.runs`).split("\0\n").slice(0, -1);

    const path = `PATH=${folder}/.bin:${Deno.env.get("PATH")}`;
    inTerminal(folder, ["env", path, ...STARTS[shell]], ({ type, until }) => {
      [`${load}; ${name} ready`, ...lines.map((line) => `${typedAs} ${line}`)].forEach(
        (line, i) => {
          type(`${line}\r`);
          until(() => runs().length > i);
        },
      );
    });
    assertEquals([...Deno.readDirSync(folder)].filter(({ name }) => name === "ran"), []);
    return Object.fromEntries(runs().slice(1).map((run, i) => [lines[i], run.split("\0")]));
  });
}
