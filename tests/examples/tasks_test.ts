import { assertEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { runProgram } from "../support/process.ts";

const tasks = (args, env) =>
  runProgram(Deno.execPath(), [
    "run",
    "--no-prompt",
    "--allow-env=TASKS_FILE",
    "examples/tasks.ts",
    ...args,
  ], { env: { NO_COLOR: "1", ...env } });

describe("examples/tasks.ts", () => {
  it("runs each command, with permission for its one variable", () => {
    assertEquals(
      tasks(["done", "3", "4", "-v"], { TASKS_FILE: "x.json" }).stdout,
      'Using "x.json"\nWould finish [ 3, 4 ]\n',
    );
    assertStringIncludes(tasks(["add", "Tea", "-phigh"]).stdout, "priority: 3");
    assertStringIncludes(tasks(["completions", "fish"]).stdout, "complete -c 'tasks'");
    const { code, stdout, stderr } = tasks(["--help"]);
    assertEquals([code, stdout.split("\n")[0], stderr], [
      0,
      "Usage: tasks [options] <command>",
      "",
    ]);
  });
});
