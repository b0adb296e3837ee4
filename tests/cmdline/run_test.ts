import { CmdLine } from "@plumbline/std";
import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { command, define } from "./_lines.ts";

const EXIT = Symbol();

/** Calls `work` with these stand-ins for the globals of a runtime. */
function withGlobals(globals, work) {
  const saved = Object.keys(globals).map((
    name,
  ) => [name, Object.getOwnPropertyDescriptor(globalThis, name)]);
  for (const [name, value] of Object.entries(globals)) {
    Object.defineProperty(globalThis, name, { value, configurable: true });
  }
  try {
    return work();
  } finally {
    for (const [name, descriptor] of saved) Object.defineProperty(globalThis, name, descriptor);
  }
}

/** What `run` returns in a process with these fields, or what it prints and its exit code. */
function runIn(fields, options, settings) {
  const ending = {};
  const printTo = (stream) => (_format, text) => ending[stream] = text;
  const exit = (code) => {
    ending.code = code;
    throw EXIT;
  };
  try {
    return withGlobals({
      process: { argv: [], env: {}, stdout: {}, stderr: {}, exit, ...fields },
      console: { log: printTo("stdout"), error: printTo("stderr") },
    }, () => CmdLine.run(options, settings));
  } catch (thrown) {
    if (thrown !== EXIT) throw thrown;
    return ending;
  }
}

describe("CmdLine.run()", () => {
  const words = command({ passThrough: true, positionals: [{ name: "words", isArray: true }] });
  const deploy = define([{ triggers: ["--port"], type: "integer", env: "PORT", required: true }]);
  const tool = define([], {
    name: "tool",
    description: "word ".repeat(50),
    commands: { deploy, remote: command({ commands: { add: command() } }) },
  });
  const runLine = (...args) => runIn({}, tool, { args });

  it("finds the first argument, with or without a script before it", () => {
    const versions = { electron: "38.0.0" };
    const hosts = [
      {
        argv: ["node", "tool.js", "a", "b"],
        execArgv: ["--enable-source-maps", "--experimental-x"],
      },
      ...["-e", "-p", "-pe", "--eval", "--eval=0", "--print"].map((flag) => (
        { argv: ["node", "a", "b"], execArgv: [flag] }
      )),
      { argv: ["/opt/app", "a", "b"], versions },
      { argv: ["electron", ".", "a", "b"], versions, defaultApp: true },
      { argv: ["/opt/app", "cli.js", "a", "b"], versions, env: { ELECTRON_RUN_AS_NODE: "1" } },
    ];
    for (const host of hosts) assertEquals(runIn(host, words), { words: ["a", "b"] });
  });

  it("takes arguments, variables and a configuration from the caller", () => {
    const host = { argv: ["node", "tool.js", "remote"], env: { PORT: "1" } };
    const port = (settings) => runIn(host, tool, { args: ["deploy"], ...settings }).port;
    assertEquals([port(), port({ env: { PORT: "2" } }), port({ env: {}, config: { port: 3 } })], [
      1,
      2,
      3,
    ]);
  });

  it("prints a level's help as an error when its command is missing", () => {
    assertEquals(runLine(), { code: 2, stderr: CmdLine.help(tool) });
    assertEquals(runLine("remote"), { code: 2, stderr: runLine("help", "remote").stdout });
    assertEquals(runLine("--help"), { code: 0, stdout: CmdLine.help(tool) });
  });

  it("points to the help of the level at which an error arose", () => {
    assertEquals(runLine("deploy"), {
      code: 2,
      stderr: 'Missing required option --port (or set PORT)\nTry "tool deploy --help".',
    });
    assertMatch(runLine("--bad", "deploy").stderr, /\nTry "tool --help"\.$/);
    assertMatch(runLine("remote", "ad").stderr, /\nTry "tool remote --help"\.$/);
    const topics = define([{ triggers: ["--help"], type: "string" }], { name: "t" });
    assertMatch(runIn({}, topics, { args: ["x"] }).stderr, /\nTry "t -h"\.$/);
  });

  it("wraps help to the terminal that shows it, up to 100 columns", () => {
    const [stdout, stderr] = [{ columns: 300 }, { columns: 40 }];
    const print = (...args) => runIn({ stdout, stderr }, tool, { args });
    assertEquals(print("-h").stdout, CmdLine.help(tool, { width: 100 }));
    assertEquals(print().stderr, CmdLine.help(tool, { width: 40 }));
  });

  it("can be a callback of map", () => {
    const host = { process: { argv: ["node", "tool.js", "a"], env: {} } };
    assertEquals(withGlobals(host, () => [words].map(CmdLine.run)), [{ words: ["a"] }]);
  });

  it("refuses a misspelt setting, and allows others", () => {
    for (
      const [typed, meant] of [["argv", "args"], ["confg", "config"], ["allerrors", "allErrors"]]
    ) {
      assertThrows(() => runIn({}, words, { [typed]: [] }), TypeError, `"${meant}"`);
    }
    assertEquals(runIn({}, words, { args: ["a"], argv: [], cwd: "/" }), { words: ["a"] });
    const process = { argv: ["node", "tool.js", "a"], env: {} };
    assertEquals(withGlobals({ process }, () => CmdLine.run(words, process)), { words: ["a"] });
  });

  it("prints every fault with allErrors, and sends no service to --help", () => {
    const service = define(["A", "B"].map((env) => ({ env, target: env, type: "integer" })));
    const { code, stderr } = runIn({ env: { A: "x", B: "y" } }, service, { allErrors: true });
    assertEquals(code, 2);
    assertMatch(stderr, /^.*"x".*A.*\n.*"y".*B.*$/);
  });

  it("answers a completion script from synchronous functions only", () => {
    const ask = (complete) =>
      runIn({}, command({ positionals: [{ name: "host", required: true, complete }] }), {
        args: ["--plumbline-complete", "--help", "<host>", "w"],
      });
    assertEquals(ask((word) => [`${word}eb`]), { code: 0, stdout: "\ncandidate:web" });
    for (const complete of [() => Promise.resolve(["web"]), () => Promise.reject(0), JSON.parse]) {
      assertEquals(ask(complete), { code: 0, stdout: "" });
    }
  });

  it("says so where there is no process", () => {
    assertThrows(
      () => withGlobals({ process: undefined }, () => CmdLine.run(words)),
      TypeError,
      "Bun",
    );
  });
});
