// Runs every code block of the manual.
//
// In a `ts` block, `expression; // → value` asserts that value, and
// `expression; // throws Class: text` asserts that error.
// In a `console` block, each `$ command` must print the lines below it.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { runProgram } from "./support/process.ts";

const ROOT = new URL("../", import.meta.url);
const read = (path) => Deno.readTextFileSync(new URL(path, ROOT));
const { name: PACKAGE, exports } = JSON.parse(read("deno.json"));
const PAGES = [
  "README.md",
  ...[...Deno.readDirSync(new URL("docs", ROOT))].map(({ name }) => `docs/${name}`),
].filter((path) => path.endsWith(".md"));

const IMPORTS = `import { assertThrows } from "${import.meta.resolve("@std/assert")}";
import { assertSame } from "${import.meta.resolve("./support/same.ts")}";
`;

async function runTypeScript(code) {
  const asserted = code
    .replace(
      RegExp(`"${PACKAGE}(.*?)"`, "g"),
      (_, entry) => `"${new URL(exports["." + entry], ROOT)}"`,
    )
    .replace(/^(.+); \/\/ → (.+)$/gm, "assertSame($1, $2);")
    .replace(
      /^(.+); \/\/ throws (\w+)(?:: (.+))?$/gm,
      (_, call, Class, text = "") =>
        `assertThrows(() => ${call}, ${Class}, ${JSON.stringify(text)});`,
    );
  assert(!/\/\/ (→|throws)/.test(asserted), "A result must stand on its expression's line");
  await import("data:application/typescript," + encodeURIComponent(IMPORTS + asserted));
}

function runConsole(transcript) {
  for (const exchange of transcript.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = exchange.split("\n");
    const path = Deno.execPath().replace(/[^/]+$/, "") + ":" + Deno.env.get("PATH");
    const { stdout } = runProgram("sh", ["-c", `${command} 2>&1`], {
      cwd: ROOT,
      env: { NO_COLOR: "1", PATH: path },
    });
    assertEquals(stdout.trimEnd(), lines.join("\n").trimEnd());
  }
}

const CODE_BLOCK = /^ *```(\w*)\n([^]*?)^ *```$/gm;
const RUNNERS = { ts: runTypeScript, console: runConsole };

for (const page of PAGES) {
  const text = read(page);
  describe(page, () => {
    for (const { 1: language, 2: code, index } of text.matchAll(CODE_BLOCK)) {
      it(`runs the block at line ${text.slice(0, index).split("\n").length}`, () => {
        assert(language in RUNNERS, `No way to run a block of kind "${language}"`);
        return RUNNERS[language](code);
      });
    }

    it("links only to files that exist", () => {
      for (const [, path] of text.replace(CODE_BLOCK, "").matchAll(/\]\((?!https?:)([^)#]+)/g)) {
        Deno.statSync(new URL(path, new URL(page, ROOT)));
      }
    });
  });
}
