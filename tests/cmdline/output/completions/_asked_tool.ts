// A tool whose completions come from functions. If a shell ran a candidate, `ran` would appear.
import { CmdLine } from "@plumbline/std";

const { parse } = CmdLine.Options;
const ODD = ["New York", "k=v", "x:y", "it's", "$(touch ran)", "`touch ran`", "été", "b\\s", "a*t"];

function noisy() {
  console.log("noise");
  console.error("noise");
  return ["name", "no\nline"];
}

function broken() {
  throw new Error("no network");
}

export const options = parse([
  { triggers: ["-b", "--branch"], type: "string", complete: () => Promise.resolve(["main"]) },
  { triggers: ["--odd"], type: "string", complete: () => ODD },
  { triggers: ["--echo"], type: "string", complete: (word) => [`${word}_${word.length}`] },
  { triggers: ["--tags"], type: "string", isArray: true, separator: ",", complete: () => ["red"] },
  { triggers: ["--noisy"], type: "string", complete: noisy },
  { triggers: ["--broken"], type: "string", complete: broken },
], {
  name: "tool",
  commands: {
    copy: parse([{ triggers: ["--branch"], type: "string", complete: () => ["own"] }], {
      aliases: ["cp"],
      positionals: [
        { name: "from", isArray: true, required: true, complete: () => ["here"] },
        { name: "to", required: true, complete: () => new Set(["there"]) },
      ],
    }),
  },
});

if (import.meta.main) {
  await CmdLine.dispatch(options, { copy: () => Deno.writeTextFileSync("ran", "") });
}
