// Tools with the kinds of option that well-known ones have, and lines that their users type.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { inTempFolder, runProgram } from "../support/process.ts";
import { assertOutcomes, define } from "./_lines.ts";

describe("a dev server", () => {
  const root = { positionals: [{ name: "root" }] };
  const server = define([
    { triggers: ["-c", "--config"], type: "string", negatable: true },
    { triggers: ["-d", "--debug"], type: "string", takes: "optional" },
    { triggers: ["--clear-screen"], type: "boolean" },
  ], {
    name: "serve",
    version: "5.0.0",
    versionTriggers: ["-v", "--version"],
    allowRepeats: true,
    camelCase: true,
    defaultCommand: "dev",
    commands: {
      dev: define([
        { triggers: ["--host"], type: "string", takes: "optional" },
        { triggers: ["--port"], type: "integer" },
        { triggers: ["--open"], type: "string", takes: "optional" },
      ], root),
      build: define([
        { triggers: ["--minify"], type: "boolean", map: ["terser", "esbuild"] },
        { triggers: ["--target"], type: "string", takes: "many" },
        { triggers: ["--ssr"], type: "string", takes: "optional", preset: "server.js" },
      ], root),
    },
  });

  it("keeps the meaning of its users' lines", () => {
    assertOutcomes(server, {
      "": { command: "dev" },
      "-v": "5.0.0",
      "--host": { command: "dev", host: true },
      "--host 0.0.0.0": { command: "dev", host: "0.0.0.0" },
      "--host --open /docs": { command: "dev", host: true, open: "/docs" },
      "site --open": { command: "dev", root: "site", open: true },
      "--port 3000 --port 4000": { command: "dev", port: 4000 },
      "--no-config --clear-screen false": { command: "dev", config: false, clearScreen: false },
      "--debug hmr": { command: "dev", debug: "hmr" },
      "build -d": { command: "build", debug: true },
      "build --minify false": { command: "build", minify: false },
      "build --minify terser site": { command: "build", minify: "terser", root: "site" },
      "build --target es2020 safari14 --ssr": {
        command: "build",
        target: ["es2020", "safari14"],
        ssr: "server.js",
      },
    });
  });
});

describe("a test runner", () => {
  const RUNNER = `
    import { CmdLine } from "${new URL("../../mod.ts", import.meta.url)}";
    const options = CmdLine.Options.parse([{ triggers: ["-g", "--grep"], type: "string" }], {
      positionals: [{ name: "files", isArray: true, default: [] }],
      unknownTarget: "flags",
      restTarget: "rest",
    });
    await CmdLine.dispatch(options, {
      "": async ({ grep, files, flags, rest }) => {
        const args = ["eval", ...flags, "console.log(typeof gc, ...Deno.args); Deno.exit(3)", "--"];
        args.push(grep, ...files, ...rest);
        return (await new Deno.Command(Deno.execPath(), { args }).spawn().status).code;
      },
    });`;

  it("forwards unknown flags to a child process, and ends with its exit code", () => {
    const { code, stdout, stderr } = inTempFolder((folder) => {
      Deno.writeTextFileSync(`${folder}/runner.js`, RUNNER);
      const line = "--quiet a.js -g sums --v8-flags=--expose-gc b.js -- --help".split(" ");
      return runProgram(Deno.execPath(), ["run", "-A", `${folder}/runner.js`, ...line]);
    });
    assertEquals([code, stdout], [3, "function sums a.js b.js --help\n"], stderr);
  });
});
