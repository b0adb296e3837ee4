import { Random } from "@plumbline/std";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { projectDays } from "../../../examples/simulate/model.ts";
import { report } from "../../../examples/simulate/report.ts";
import { inTempFolder, runProgram } from "../../support/process.ts";

const COMMAND = ["run", "--allow-read", "--allow-write", "examples/simulate/main.ts"];
const simulate = (...args) => runProgram(Deno.execPath(), [...COMMAND, ...args]);

/** Starts a run that is killed as soon as it reports progress. */
function killOnProgress(...args) {
  const program = ["run", "--allow-all", "tests/examples/simulate/_killed_on_progress.ts"];
  const { signal } = new Deno.Command(Deno.execPath(), { args: [...program, ...args] })
    .outputSync();
  assertEquals(signal, "SIGKILL");
}

describe("the simulate example", () => {
  it("prints the mean and the quantiles of the model's trials", () => {
    const random = Random.create("plumbline");
    const days = Float64Array.from({ length: 100_000 }, () => projectDays(random)).sort();
    const { code, stdout, stderr } = simulate();
    assertEquals([code, stderr], [0, ""]);
    assertStringIncludes(stdout, `${(days.reduce((a, b) => a + b) / 1e5).toFixed(1)} days`);
    assertStringIncludes(stdout, `80% of the trials are done by day ${days[80_000]}\n`);
    assert(simulate("--seed", "other").stdout.split("\n\n")[2] !== stdout.split("\n\n")[2]);
  });

  it("draws a histogram of every trial, with the tail in one row", () => {
    const tally = Object.assign(Array(61).fill(0), { 3: 3000, 4: 1000, 5: 5999, 60: 1 });
    assertEquals(report(tally).slice(-4), [
      `        3   30.0%  ${"█".repeat(24)}`,
      `        4   10.0%  ${"█".repeat(8)}`,
      `        5   60.0%  ${"█".repeat(48)}`,
      "       6+    0.0%",
    ]);
    assertEquals(report([0, 0, 1]).at(-1), `        2  100.0%  ${"█".repeat(48)}`);
    assertMatch(report(Array(32).fill(1)).at(-1), /^ +30-31 +6\.3% /);
  });

  it("prints what an unbroken run does, after being killed twice", () => {
    inTempFolder((folder) => {
      const settings = ["--seed", "é 1", "--trials", "1200001"];
      const resumable = [...settings, "--checkpoint", `${folder}/run.json`];
      killOnProgress(...resumable);
      killOnProgress(...resumable);
      const resumed = simulate(...resumable);
      assertMatch(resumed.stderr, /^Resuming after 1,000,000 trials\.\n100% of/);
      assertEquals([resumed.code, resumed.stdout], [0, simulate(...settings).stdout]);
      assertEquals(simulate(...resumable).stdout, resumed.stdout);
    });
  });

  it("resumes a checkpoint that 7bf5ab6 saved, to the result that 7bf5ab6 printed", () => {
    const stored = (name) => Deno.readTextFileSync(new URL(`7bf5ab6/${name}`, import.meta.url));
    inTempFolder((folder) => {
      Deno.writeTextFileSync(`${folder}/run.json`, stored("checkpoint.txt"));
      const { stdout, stderr } = simulate(
        "-s",
        "friday",
        "-n",
        "600000",
        "-c",
        `${folder}/run.json`,
      );
      assertMatch(stderr, /^Resuming after 500,000 trials/);
      assertEquals(stdout, stored("result.txt"));
    });
  });

  it("refuses a checkpoint that is damaged or from other settings, and leaves it alone", () => {
    inTempFolder((folder) => {
      const file = `${folder}/run.json`;
      assertEquals(simulate("-n", "50", "-c", file).code, 0);
      assertEquals([...Deno.readDirSync(folder)].map(({ name }) => name), ["run.json"]);
      const good = Deno.readTextFileSync(file);
      const cases = [
        [good, ["-n", "51"], '--seed "plumbline" --trials 50'],
        [good, ["-n", "50", "-s", "other"], '--seed "plumbline" --trials 50'],
        [good.replace('"tally":[0', '"tally":[1'), ["-n", "50"], "damaged"],
        [good.slice(0, 100), ["-n", "50"], "damaged"],
        ...["", "null", "{}"].map((text) => [text, [], "not a checkpoint"]),
      ];
      for (const [text, args, message] of cases) {
        Deno.writeTextFileSync(file, text);
        const { code, stdout, stderr } = simulate(...args, "-c", file);
        assertEquals([code, stdout, Deno.readTextFileSync(file)], [1, "", text]);
        assertStringIncludes(stderr, message);
      }
    });
  });

  it("refuses a checkpoint from before the model was changed", () => {
    inTempFolder((folder) => {
      const args = ["-n", "50", "-c", `${folder}/run.json`];
      simulate(...args);
      const model = new URL("../../../examples/simulate/model.ts", import.meta.url);
      const changed = Deno.readTextFileSync(model).replace("about(8)", "about(9)");
      Deno.writeTextFileSync(`${folder}/model.ts`, changed);
      Deno.writeTextFileSync(
        `${folder}/map.json`,
        JSON.stringify({ imports: { [model.href]: "./model.ts" } }),
      );
      const command = COMMAND.toSpliced(1, 0, `--import-map=${folder}/map.json`);
      const { code, stderr } = runProgram(Deno.execPath(), [...command, ...args]);
      assertEquals(code, 1);
      assertStringIncludes(stderr, "is from another model");
    });
  });

  it("names the cause for a bad count or an unusable file", () => {
    inTempFolder((folder) => {
      const cases = [
        [["-n", "0"], 2, "expected 1 to 50000000"],
        [["-n", "50000001"], 2, "expected 1 to 50000000"],
        [["-c", ""], 2, "expected a file's name"],
        [["-c", folder], 1, "Cannot read the checkpoint"],
        [["-c", `${folder}/missing/run.json`], 1, "Cannot write the checkpoint"],
      ];
      for (const [args, expectedCode, message] of cases) {
        const { code, stdout, stderr } = simulate(...args);
        assertEquals([code, stdout], [expectedCode, ""]);
        assertStringIncludes(stderr, message);
      }
    });
  });

  it("keeps a seed's control characters from the terminal", () => {
    assertStringIncludes(simulate("-n", "1", "-s", "%s\x1b[2J").stdout, "Seed: %s?[2J\n");
  });
});
