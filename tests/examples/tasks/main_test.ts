import { CmdLine } from "@plumbline/std";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fileURLToPath } from "node:url";
import { main, tasks } from "../../../examples/tasks/main.ts";
import { needing, SHELLS, typeLines } from "../../cmdline/output/completions/_typing.ts";
import { inTempFolder, runProgram } from "../../support/process.ts";
import { inFolder } from "../_folder.ts";

const SCRIPT = fileURLToPath(new URL("../../../examples/tasks/main.ts", import.meta.url));
const DENO_RUN = ["run", "--no-prompt", "-RW", "--allow-env=TASKS_FILE", SCRIPT];
const HOUR = 3_600_000;

/** Calls `work` with the tool and the files of an empty folder. */
const withTool = (work) =>
  inTempFolder((cwd) =>
    work({
      cwd,
      tasks: (args, env) =>
        runProgram(Deno.execPath(), [...DENO_RUN, ...args], { cwd, env: { TZ: "UTC", ...env } }),
      read: (name) => Deno.readTextFileSync(`${cwd}/${name}`),
      write: (name, text) => Deno.writeTextFileSync(`${cwd}/${name}`, text),
      files: () => [...Deno.readDirSync(cwd)].map(({ name }) => name).sort(),
    })
  );

const task = (id, fields) => (
  { id, title: `Task ${id}`, priority: "normal", tags: [], done: false, ...fields }
);
const fileOf = (...tasks) => JSON.stringify({ nextId: 20, tasks });

describe("examples/tasks/main.ts", () => {
  it("adds, finishes and removes tasks, and never uses an id again", () =>
    withTool(({ tasks, read, files }) => {
      assertEquals([tasks([]).stdout, files()], ["No tasks.\n", []]);
      const before = Date.now();
      assertEquals(tasks(["add", "Tea", "-phigh", "-d1h30m", "-ta,b"]).stdout, "Added 1: Tea\n");
      const due = Date.parse(JSON.parse(read("tasks.json")).tasks[0].due) - 1.5 * HOUR;
      assert(before <= due && due <= Date.now());
      tasks(["add", "Cake"]);
      assertEquals(tasks(["done", "1", "1"]).stdout, "Finished 1: Tea\n");
      assertEquals(tasks(["rm", "2"]).stdout, "Removed 2: Cake\n");
      assertEquals(tasks(["add", "Jam"]).stdout, "Added 3: Jam\n");
      assertMatch(
        tasks(["ls", "-a"]).stdout,
        /^1 {2}\[x\] {2}high {4}Tea {2}#a {2}#b {2}\(due .+\)\n3 {2}\[ \] {2}normal {2}Jam\n$/,
      );
      assertEquals(files(), ["tasks.json"]);
    }));

  it("lists by priority, then by date, and filters", () =>
    withTool(({ tasks, write }) => {
      const past = task(10, { due: "2001-02-03T04:05:00.000Z", tags: ["x"] });
      const far = task(3, { due: "2999-01-01T00:00:00.000Z" });
      const others = [task(1, { priority: "low" }), task(2), task(4, { priority: "high" })];
      write("tasks.json", fileOf(...others, far, past, task(5, { done: true })));
      const ids = (...args) => JSON.parse(tasks(["--json", ...args]).stdout).map(({ id }) => id);
      assertEquals([ids(), ids("--finished"), ids("--due-within", "1w")], [
        [4, 10, 3, 2, 1],
        [5],
        [10],
      ]);
      assertEquals(
        tasks(["--tagged", "x"]).stdout,
        "10  [ ]  normal  Task 10  #x  (due 2001-02-03 04:05)\n",
      );
    }));

  it("takes the line, then its variable, then the configuration", () =>
    withTool(({ tasks, read, write, files }) => {
      write("tasks.config.json", '\ufeff{ "file": "c.json", "priority": "low", "all": true }');
      tasks(["add", "A"]);
      tasks(["add", "B", "-p", "high"], { TASKS_FILE: "v.json" });
      tasks(["add", "C", "-f", "l.json"], { TASKS_FILE: "v.json" });
      assertEquals(files(), ["c.json", "l.json", "tasks.config.json", "v.json"]);
      const priorityIn = (name) => JSON.parse(read(name)).tasks.map(({ priority }) => priority);
      assertEquals([priorityIn("c.json"), priorityIn("v.json")], [["low"], ["high"]]);
      assertStringIncludes(
        tasks(["--finished"]).stderr,
        '--all (from the configuration key "all")',
      );
      write("other.json", '{ "priorty": "low" }');
      assertStringIncludes(tasks(["-c", "other.json"]).stderr, "Did you mean priority?");
      assertStringIncludes(tasks(["-c", "none.json"]).stderr, "there is no file none.json");
    }));

  it("reports a damaged file and leaves it alone", () =>
    withTool(({ tasks, read, write, files }) => {
      const damages = [
        ['{ "nextId": 2, "tasks": [', "cannot be read as JSON"],
        ["null", 'no list under "tasks"'],
        [fileOf(task(1), task(2, { due: "soon" })), 'tasks[1] has no valid "due"'],
        [fileOf(task(1), task(1)), "two tasks have the id 1"],
        [fileOf(task(20)), 'not below "nextId"'],
      ];
      for (const [text, cause] of damages) {
        write("tasks.json", text);
        const { code, stdout, stderr } = tasks(["add", "Tea"]);
        assertEquals([code, stdout, read("tasks.json"), files()], [1, "", text, ["tasks.json"]]);
        assertStringIncludes(stderr, cause);
      }
    }));

  it("changes nothing if one id is unknown", () =>
    withTool(({ tasks, read, write }) => {
      write("tasks.json", fileOf(task(1)));
      assertEquals(tasks(["rm", "1", "7"]), {
        code: 1,
        stdout: "",
        stderr: "There is no task 7, so nothing was changed\n",
      });
      assertEquals(read("tasks.json"), fileOf(task(1)));
    }));

  it("names a folder that is missing", () =>
    withTool(({ tasks }) => {
      assertEquals(
        tasks(["add", "Tea", "-f", "lists/a.json"]).stderr,
        "There is no folder lists\n",
      );
    }));

  it("writes through a link, and not while another run holds the lock", () =>
    withTool(({ cwd, tasks, read, write }) => {
      write("real.json", fileOf());
      Deno.symlinkSync("real.json", `${cwd}/tasks.json`);
      tasks(["add", "Tea"]);
      write("real.json.lock", "");
      assertMatch(tasks(["add", "Cake"]).stderr, /^Another run .* delete .*real\.json\.lock\n$/);
      assertEquals(JSON.parse(read("real.json")).tasks, [task(20, { title: "Tea" })]);
    }));

  it("keeps a private file private", () =>
    withTool(({ cwd, tasks, write }) => {
      write("tasks.json", fileOf());
      Deno.chmodSync(`${cwd}/tasks.json`, 0o600);
      assertEquals(tasks(["add", "Tea"]).code, 0);
      assertEquals(Deno.statSync(`${cwd}/tasks.json`).mode & 0o777, 0o600);
    }));

  it("keeps a title's control characters off the terminal", () =>
    withTool(({ tasks }) => {
      const title = "a\x1b[2J\x9b%s";
      assertEquals(tasks(["add", title]).stdout, "Added 1: a?[2J?%s\n");
      assertEquals(tasks([]).stdout, "1  [ ]  normal  a?[2J?%s\n");
      const json = tasks(["--json"]).stdout;
      assertEquals([JSON.parse(json)[0].title, json.includes("\x9b")], [title, false]);
    }));

  it("refuses a read-only file, and writes through a link to a missing one", () =>
    withTool(({ cwd, tasks, read, write, files }) => {
      write("tasks.json", fileOf());
      Deno.chmodSync(`${cwd}/tasks.json`, 0o444);
      const refused = { code: 1, stdout: "", stderr: "tasks.json is read-only\n" };
      assertEquals([tasks(["add", "Tea"]), read("tasks.json")], [refused, fileOf()]);
      Deno.symlinkSync("real.json", `${cwd}/link.json`);
      tasks(["add", "Tea", "-f", "link.json"]);
      assertEquals(files(), ["link.json", "real.json", "tasks.json"]);
    }));

  it("prints help and a completion script", () =>
    withTool(({ tasks }) => {
      assertMatch(tasks(["help", "add"]).stdout, /^Usage: tasks add \[options\] <title>\n/);
      assertStringIncludes(tasks(["completions", "fish"]).stdout, "complete -c 'tasks'");
    }));
});

describe("examples/tasks/main.ts in one process", () => {
  const SAMPLE = Deno.readTextFileSync(new URL("written_by_7bf5ab6.json", import.meta.url));

  /** Calls `work` with the tool, whose file is the stored sample. */
  const withSample = (work) =>
    inFolder((folder) => {
      folder.write("tasks.json", SAMPLE);
      const env = { TASKS_FILE: `${folder.cwd}/tasks.json` };
      const tasks = async (...args) => {
        const printed = { stdout: "", stderr: "" };
        const code = await main({ args, env, write: (stream, text) => printed[stream] += text });
        return { code, ...printed };
      };
      return work({ ...folder, tasks });
    });

  it("opens and changes a file that a release wrote", () =>
    withSample(async ({ tasks, read }) => {
      assertEquals((await tasks("--finished")).stdout, "4  [x]  low     Rest\n");
      assertEquals(await tasks("add", "Tea"), { code: 0, stdout: "Added 5: Tea\n", stderr: "" });
      assertEquals((await tasks("done", "5")).stdout, "Finished 5: Tea\n");
      assertEquals((await tasks("rm", "5")).stdout, "Removed 5: Tea\n");
      assertEquals(read("tasks.json"), SAMPLE.replace('"nextId": 5', '"nextId": 6'));
    }));

  it("points to a command's help after a mistake", () =>
    withSample(async ({ tasks }) => {
      assertEquals(await tasks("done", "one"), {
        code: 2,
        stdout: "",
        stderr: 'Invalid value "one" for <ids>: expected an integer\nTry "tasks done --help".\n',
      });
    }));

  it("prints its completions without reading the configuration", () =>
    withSample(async ({ tasks }) => {
      const { code, stdout } = await tasks("-c", "none.json", "completions", "zsh");
      assertEquals([code, stdout.split("\n")[0]], [0, "#compdef tasks"]);
    }));
});

describe("a Tab after a command of examples/tasks/main.ts", () => {
  const files = {
    "tasks.config.json": '{ "file": "mine.json" }',
    "mine.json": fileOf(task(7, { done: true }), task(15)),
  };
  const lines = { "done \t": ["done", "15"], "rm 7\t1\t": ["rm", "7", "15"] };
  for (const shell of SHELLS) {
    needing(shell)(`completes the ids of tasks in ${shell}`, () => {
      const setUp = {
        shell,
        name: "tasks",
        tool: [Deno.execPath(), ...DENO_RUN],
        files: { ...files, ".script": CmdLine.completions(tasks, shell) },
      };
      assertEquals(typeLines(Object.keys(lines), setUp), lines);
    });
  }
});
