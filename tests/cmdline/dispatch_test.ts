import { CmdLine } from "@plumbline/std";
import { assertEquals, assertMatch, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import process from "node:process";
import { runProgram } from "../support/process.ts";
import { command, define } from "./_lines.ts";

const ship = define([{ triggers: ["-v", "--verbose"], type: "none", env: "LOUD" }], {
  name: "ship",
  version: "2.0",
  camelCase: true,
  commands: {
    deploy: define([{ triggers: ["--dry-run"], type: "none" }], { aliases: ["up"] }),
    remote: command({ commands: { add: command({ positionals: [{ name: "url" }] }) } }),
    login: command({ standalone: true }),
  },
});

/** What a line prints through `write`, and its exit code. */
async function outcome(options, handlers, line, settings) {
  const printed = {};
  const write = (stream, text) => printed[stream] = (printed[stream] ?? "") + text;
  const args = line.split(" ").filter(Boolean);
  const code = await CmdLine.dispatch(options, handlers, { args, env: {}, write, ...settings });
  return { code, ...printed };
}

/** The calls of handlers that a line leads to. */
async function calls(options, keys, line, settings) {
  const seen = [];
  const record = (key) => [key, (values) => void seen.push([key, values])];
  await outcome(options, Object.fromEntries(keys.map(record)), line, settings);
  return seen;
}

const deploying = (deploy, settings) => outcome(ship, { deploy }, "deploy", settings);

describe("CmdLine.dispatch()", () => {
  it("calls the one handler of the line's command with its values", async () => {
    const keys = ["deploy", "remote add", "login"];
    assertEquals(await calls(ship, keys, "up --dry-run", { env: { LOUD: "1" } }), [
      ["deploy", { command: "deploy", dryRun: true, verbose: true }],
    ]);
    assertEquals(await calls(ship, keys, "remote add a.git"), [
      ["remote add", { command: "remote add", url: "a.git" }],
    ]);
    for (const line of ["deploy -h", "--version", "deploy --bad", ""]) {
      assertEquals(await calls(ship, keys, line), []);
    }
  });

  it('uses the key "" where the line names no command', async () => {
    const time = command({ positionals: [{ name: "command" }] });
    assertEquals(await calls(time, ["", "ls"], "ls"), [["", { command: "ls" }]]);
    const commands = { build: command() };
    const vite = command({ commands, positionals: [{ name: "root" }] });
    assertEquals(await calls(vite, ["", "build"], "src"), [["", { root: "src" }]]);
    const make = command({ commands, defaultCommand: "build" });
    assertEquals(await calls(make, ["", "build"], ""), [["build", { command: "build" }]]);
  });

  it("resolves to the integer that a handler returns, and else to 0", async () => {
    for (const [returned, code] of [[3, 3], [0, 0], [1.5, 0], ["1", 0], [true, 0], [null, 0]]) {
      assertEquals(await deploying(() => Promise.resolve(returned)), { code });
    }
  });

  it("prints help, the version and errors as run does", async () => {
    const printed = (line) => outcome(ship, {}, line);
    const help = (command) => CmdLine.help(ship, { command }) + "\n";
    assertEquals(await printed("help remote add"), { code: 0, stdout: help("remote add") });
    assertEquals(await printed("--version"), { code: 0, stdout: "2.0\n" });
    assertEquals(await printed("remote"), { code: 2, stderr: help("remote") });
    assertEquals(await printed("up now"), {
      code: 2,
      stderr: 'Unexpected argument "now"\nTry "ship deploy --help".\n',
    });
  });

  it("lets through whatever a handler throws", async () => {
    for (const thrown of [new Error("down"), undefined, "text"]) {
      assertStrictEquals(await deploying(() => Promise.reject(thrown)).catch((e) => e), thrown);
    }
  });

  it("waits for the configuration, and reads each word once", async () => {
    let reads = 0;
    const tool = define([
      { triggers: ["--file"], parse: (text) => (reads++, text) },
      { triggers: ["--port"], type: "integer", required: true },
    ]);
    const config = ({ file }) => Promise.resolve({ port: file.length });
    assertEquals(await calls(tool, [""], "--file abc", { config }), [["", {
      file: "abc",
      port: 3,
    }]]);
    assertEquals(reads, 1);
  });

  it("reports a configuration that fails, unless the command is standalone", async () => {
    const config = () => Promise.reject(new Error("no such file"));
    assertEquals(await deploying(() => 7, { config }), {
      code: 2,
      stderr: 'Cannot read the configuration: no such file\nTry "ship deploy --help".\n',
    });
    assertEquals(await outcome(ship, { login: () => 7 }, "login", { config }), { code: 7 });
  });

  it("prints every fault with allErrors", async () => {
    const tool = define(
      ["-a", "-b"].map((word) => ({ triggers: [word], type: "json", required: true })),
    );
    assertMatch((await outcome(tool, {}, "", { allErrors: true })).stderr, /-a\n.*-b\nTry/);
  });

  it("takes the methods of a class as handlers", async () => {
    class Handlers {
      #code = 4;
      deploy() {
        return this.#code;
      }
    }
    assertEquals(await outcome(ship, new Handlers(), "deploy"), { code: 4 });
  });

  it("rejects for a missing handler and for faulty settings", async () => {
    const odd = command({ commands: { constructor: command() } });
    const faults = [
      [() => outcome(ship, {}, "remote add"), /^TypeError: .*"remote add": expected a handler/],
      [() => outcome(odd, {}, "constructor"), /^TypeError: .*"constructor": expected a handler/],
      [() => deploying(() => 0, { write: console }), /^TypeError: .*expected a function/],
      [() => CmdLine.dispatch(ship, {}, { wirte() {} }), /^TypeError: .*"write"/],
      [() => CmdLine.dispatch(ship, {}, { argv: [] }), /^TypeError: .*"args"/],
    ];
    for (const [work, message] of faults) assertMatch(await work().catch(String), message);
  });

  it("needs no process when it has write and arguments", async () => {
    const real = Object.getOwnPropertyDescriptor(globalThis, "process");
    Object.defineProperty(globalThis, "process", { value: undefined, configurable: true });
    try {
      assertEquals(await deploying(() => 3, { env: undefined }), { code: 3 });
      assertEquals((await outcome(ship, {}, "")).code, 2);
    } finally {
      Object.defineProperty(globalThis, "process", real);
    }
    assertEquals(process.exitCode ?? 0, 0);
  });

  it("sets the exit code of a real process, which it lets run on", () => {
    const run = (handler, ...args) => {
      const program = `import { CmdLine } from "${import.meta.resolve("../../cmdline/mod.ts")}";
        const tool = CmdLine.Options.parse([], { name: "t" });
        console.log(await CmdLine.dispatch(tool, { "": ${handler} }));`;
      const url = `data:text/javascript,${encodeURIComponent(program)}`;
      const { code, stdout, stderr } = runProgram(Deno.execPath(), ["run", "-RE", url, ...args]);
      return [code, stdout, stderr];
    };
    assertEquals(run("() => 3"), [3, "3\n", ""]);
    assertEquals(run("() => 512"), [255, "512\n", ""]);
    assertEquals(run("() => void (process.exitCode = 1)"), [1, "0\n", ""]);
    assertEquals(run("() => 3", "%s"), [2, "2\n", 'Unexpected argument "%s"\nTry "t --help".\n']);
  });
});

describe("CmdLine.refuse()", () => {
  it("ends a handler with a pointer to its command's help", async () => {
    const handlers = { "remote add": () => Promise.resolve("Taken").then(CmdLine.refuse) };
    assertEquals(await outcome(ship, handlers, "remote add a"), {
      code: 2,
      stderr: 'Taken\nTry "ship remote add --help".\n',
    });
  });

  it("keeps line breaks, and escapes other control characters", async () => {
    const { stderr } = await deploying(() => CmdLine.refuse("a\x1b[2J\nb"));
    assertEquals(stderr, 'a\\u001b[2J\nb\nTry "ship deploy --help".\n');
  });

  it("throws an ordinary error outside dispatch", () => {
    assertThrows(() => CmdLine.refuse("No such host"), Error, "No such host");
    assertThrows(() => CmdLine.refuse(7), TypeError, "a string");
  });
});
