import { assertEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { inTempFolder, runProgram } from "../support/process.ts";

const ROOT = new URL("../../", import.meta.url);
const { scripts } = JSON.parse(Deno.readTextFileSync(new URL("package.json", ROOT)));
const [, ...words] = scripts.start.split(" ");
const script = new URL(words.pop(), ROOT).href;

/** Runs what `npm start` runs, with its permissions. */
const start = (args, options) => runProgram(Deno.execPath(), [...words, script, ...args], options);
const namesIn = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name);

describe("npm start", () => {
  it("shows each example at work, and leaves no file behind", () => {
    inTempFolder((folder) => {
      const { code, stdout, stderr } = start([], { cwd: folder, env: { TMPDIR: folder } });
      assertEquals([code, stderr, namesIn(folder)], [0, "", []]);
      for (
        const text of [
          "Amount  1030.44 €",
          "50% of the trials are done by day",
          "2  [ ]  high    Pay the rent",
          "#c8641e (200, 100,  30)  ->  #fa9650",
          ...["total", "simulate", "tasks", "palette"].map((name) => `input: npm start -- ${name}`),
        ]
      ) assertStringIncludes(stdout, text);
    });
  });

  it("keeps the tour away from the user's own tasks", () => {
    inTempFolder((folder) => {
      const options = { cwd: folder, env: { TASKS_FILE: "mine.json" } };
      start(["tasks", "add", "Mine"], options);
      start([], options);
      assertEquals(start(["tasks"], options).stdout, "1  [ ]  normal  Mine\n");
    });
  });

  it("takes the palette's options and file without a command", () => {
    inTempFolder((folder) => {
      Deno.writeTextFileSync(`${folder}/mine`, "sky.b = 250");
      const line = "sky  #0000fa (  0,   0, 250)  ->  #3232ff ( 50,  50, 255)\n";
      for (const args of ["mine --brighten 50", "--brighten 50 mine", "palette mine -b 50"]) {
        assertEquals(start(args.split(" "), { cwd: folder }).stdout, line);
      }
    });
  });

  it("runs the lines of the released READMEs", () => {
    const lines = {
      "--brighten 50 --set accent.b=240": "#c8641e (200, 100,  30)  ->  #fa96f0",
      "examples/sample.palette": "#c8641e (200, 100,  30)  ->  #c8641e",
      "total examples/statement.csv": "1030.44 €",
    };
    for (const [line, text] of Object.entries(lines)) {
      assertStringIncludes(start(line.split(" "), { cwd: ROOT }).stdout, text);
    }
  });

  it("suggests the command that was meant, unless a file has that name", () => {
    inTempFolder((cwd) => {
      const meant = { "totl": "total", "taks add Tea": "tasks", "simulat -n 5": "simulate" };
      for (const [line, command] of Object.entries(meant)) {
        const { code, stderr } = start(line.split(" "), { cwd });
        assertEquals(code, 2);
        assertStringIncludes(stderr, `Did you mean ${command}?`);
      }
      Deno.writeTextFileSync(`${cwd}/totl`, "sky.b = 250");
      assertStringIncludes(start(["totl"], { cwd }).stdout, "#0000fa");
      assertStringIncludes(start(["gone.palette"], { cwd }).stderr, "gone.palette: ");
    });
  });

  it("gives the to-do list its configuration, and no other example", () => {
    inTempFolder((cwd) => {
      const configure = (text) => Deno.writeTextFileSync(`${cwd}/tasks.config.json`, text);
      configure('{ "$schema": "a", "file": "mine.json", "add": { "priority": "low" } }');
      start(["tasks", "add", "Tea"], { cwd });
      assertEquals(start(["tasks"], { cwd }).stdout, "1  [ ]  low     Tea\n");
      assertEquals(namesIn(cwd).sort(), ["mine.json", "tasks.config.json"]);
      assertEquals(start(["tasks", "done", "7"], { cwd }).code, 1);
      configure("{");
      assertEquals([start(["tasks"], { cwd }).code, start(["total"], { cwd }).code], [2, 0]);
    });
  });

  it("gives each command its own options, help and errors", () => {
    assertEquals(JSON.parse(start(["total", "--column", "fee", "--json"]).stdout), {
      Fee: { count: 3, total: 0.65, unit: "€" },
    });
    assertStringIncludes(start(["simulate", "--trials", "10"]).stdout, "Trials: 10.");
    assertStringIncludes(start(["tasks", "--help"]).stdout, "Usage: npm start -- tasks");
    const { code, stderr } = start(["total", "--brighten", "5"]);
    assertEquals(code, 2);
    assertStringIncludes(stderr, 'Try "npm start -- total --help".');
  });
});
