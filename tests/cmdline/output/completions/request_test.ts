import { CmdLine } from "@plumbline/std";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fileURLToPath } from "node:url";
import { options } from "./_asked_tool.ts";
import { LOADS, needing, SHELLS, typeLines } from "./_typing.ts";

const TOOL = fileURLToPath(new URL("_asked_tool.ts", import.meta.url));

const LINES = {
  "--branch \t": ["--branch", "main"],
  "--branch=m\t": ["--branch=main"],
  "-bm\t": ["-bmain"],
  "--branch al\t": ["--branch", "al"],
  "cp --branch \t-b \t": ["cp", "--branch", "own", "-b", "main"],
  "copy \tth\t": ["copy", "here", "there"],
  "--odd Ne\t": ["--odd", "New York"],
  "--odd 'New Y\t": ["--odd", "New York"],
  "--odd=k=\t": ["--odd=k=v"],
  "--odd x:\t": ["--odd", "x:y"],
  "--odd it\t": ["--odd", "it's"],
  "--odd \\$\t": ["--odd", "$(touch ran)"],
  "--odd \\`\t": ["--odd", "`touch ran`"],
  "--odd ét\t": ["--odd", "été"],
  "--odd b\t": ["--odd", "b\\s"],
  "--odd a\t": ["--odd", "a*t"],
  "--echo \t": ["--echo", "_0"],
  "--echo=a\\ b\t": ["--echo=a b_3"],
  "--echo 'a b\t": ["--echo", "a b_3"],
  '--echo "a b\t': ["--echo", "a b_3"],
  "--echo '$(touch ran)\t": ["--echo", "$(touch ran)_12"],
  "--tags blue,r\t": ["--tags", "blue,red"],
  "--noisy n\t": ["--noisy", "name"],
  "--broken \t": ["--broken"],
};

function assertCompleted(lines, shell, setUp) {
  const files = { "alpha.txt": "", ".script": CmdLine.completions(options, shell) };
  const tool = [Deno.execPath(), "run", "-RWE", TOOL];
  const expected = Object.fromEntries(lines.map((line) => [line, LINES[line]]));
  assertEquals(typeLines(lines, { shell, files, tool, ...setUp }), expected);
}

describe("a Tab where complete is a function", () => {
  for (const shell of SHELLS) {
    needing(shell)(`offers the tool's candidates as text in ${shell}`, () => {
      assertCompleted(Object.keys(LINES), shell);
    });

    needing(shell)(`finds a tool that is named by its path in ${shell}`, () => {
      assertCompleted(["-bm\t"], shell, { typedAs: "~/.bin/tool" });
    });
  }

  needing("bash")("finds a tool that is an alias", () => {
    const load = `alias tool=real; ${LOADS.bash}`;
    assertCompleted(["-bm\t"], "bash", { load, name: "real", typedAs: "tool" });
  });
});

describe("the request of a completion script", () => {
  const request = (...words) => ["--plumbline-complete", "--help", ...words];

  async function candidates(complete, question = "<word>") {
    const tool = CmdLine.Options.parse([], { positionals: [{ name: "word", complete }] });
    const calls = [];
    let answer = "";
    const code = await CmdLine.dispatch(tool, { "": () => calls.push("handler") }, {
      args: request(question, ""),
      config: () => calls.push("config"),
      write: (stream, text) => stream === "stdout" ? answer += text : calls.push(text),
    });
    assertEquals([code, calls], [0, []]);
    return answer.split("\n").filter(Boolean).map((line) => line.replace("candidate:", ""));
  }

  it("is answered from any list, without the configuration or a handler", async () => {
    assertEquals(await candidates(() => new Map([[7, 0], ["b", 0]]).keys()), ["7", "b"]);
    assertEquals(await candidates(() => "main"), ["main"]);
    assertEquals(await candidates(() => ({ then: (give) => give(["a"]) })), ["a"]);
    assertEquals(await candidates(() => ["", "a\tb", "\x1b[2J", "a  b"]), ["a  b"]);
  });

  it("gets nothing from a faulty function, or for what the tool no longer has", async () => {
    assertEquals(await candidates(() => Promise.reject(new Error("no network"))), []);
    assertEquals(await candidates(() => undefined), []);
    assertEquals(await candidates(() => ["a"], "gone <other>"), []);
  });

  it("gives no values to a tool that does not answer it", () => {
    const tool = CmdLine.Options.parse([], {
      unknownTarget: "unknown",
      positionals: [{ name: "words", isArray: true }],
    });
    assertEquals(CmdLine.tryParse(tool, request("<words>", "")).kind, "help");
  });
});
