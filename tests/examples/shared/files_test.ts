import { assertEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { withLock, writeWhole } from "../../../examples/shared/files.ts";
import { inFolder } from "../_folder.ts";

const FILES = new URL("../../../examples/shared/files.ts", import.meta.url).href;

/** Runs `body` in a child, sends it a signal once it has printed, and gives how it ended. */
async function interrupt(cwd, signal, body) {
  const program = `import { withLock, writeWhole } from "${FILES}";
    const hang = () => (console.log("ready"), new Promise((end) => setTimeout(end, 60_000)));
    ${body}`;
  const child = new Deno.Command(Deno.execPath(), { args: ["eval", program], cwd, stdout: "piped" })
    .spawn();
  const output = child.stdout.getReader();
  await output.read();
  child.kill(signal);
  const { code } = await child.status;
  await output.cancel();
  return code;
}

describe("writeWhole()", () => {
  it("keeps a file's permissions, whatever the umask", () =>
    inFolder(async ({ cwd, read, write, files }) => {
      for (const mode of [0o600, 0o664, 0o666, 0o755]) {
        write("a", "a longer text");
        Deno.chmodSync(`${cwd}/a`, mode);
        await writeWhole(`${cwd}/a`, "new");
        const kept = Deno.statSync(`${cwd}/a`).mode & 0o777;
        assertEquals([kept, read("a"), files()], [mode, "new", ["a"]]);
      }
    }));

  it("gives a new file the usual permissions", () =>
    inFolder(async ({ cwd, write }) => {
      write("usual", "");
      await writeWhole(`${cwd}/a`, "new");
      assertEquals(Deno.statSync(`${cwd}/a`).mode, Deno.statSync(`${cwd}/usual`).mode);
    }));

  (Deno.uid() === 0 ? it : it.skip)(
    "keeps the owner of a file that root changes",
    () =>
      inFolder(async ({ cwd, write }) => {
        write("a", "old");
        Deno.chownSync(`${cwd}/a`, 1234, 5678);
        await writeWhole(`${cwd}/a`, "new");
        const { uid, gid } = Deno.statSync(`${cwd}/a`);
        assertEquals([uid, gid], [1234, 5678]);
      }),
  );

  it("leaves alone what it must not replace", () =>
    inFolder(async ({ cwd, read, write, files }) => {
      write("kept", "old");
      Deno.chmodSync(`${cwd}/kept`, 0o444);
      Deno.mkdirSync(`${cwd}/folder`);
      Deno.symlinkSync("loop", `${cwd}/loop`);
      Deno.symlinkSync("gone/a", `${cwd}/lost`);
      const causes = {
        kept: "kept is read-only",
        folder: "folder is not a regular file",
        loop: "loop is a loop of links",
        lost: "There is no folder",
      };
      for (const [name, cause] of Object.entries(causes)) {
        assertStringIncludes(await writeWhole(`${cwd}/${name}`, "new").catch(String), cause);
      }
      assertEquals([read("kept"), files()], ["old", ["folder", "kept", "loop", "lost"]]);
    }));

  it("writes through links to a file that is not there yet", () =>
    inFolder(async ({ cwd, read }) => {
      Deno.mkdirSync(`${cwd}/deep/inner`, { recursive: true });
      Deno.symlinkSync("deep/inner", `${cwd}/short`);
      Deno.symlinkSync("short/../real", `${cwd}/second`);
      Deno.symlinkSync(`${cwd}/second`, `${cwd}/first`);
      await writeWhole(`${cwd}/first`, "new");
      assertEquals([read("deep/real"), Deno.lstatSync(`${cwd}/first`).isSymlink], ["new", true]);
    }));

  it("keeps the old text and no draft if a signal comes while it writes", () =>
    inFolder(async ({ cwd, read, write, files }) => {
      write("a", "old");
      // A text that never finishes arriving.
      const body = `await writeWhole("a", (async function* () { yield "half"; await hang(); })());`;
      const code = await interrupt(cwd, "SIGINT", body);
      assertEquals([code, read("a"), files()], [130, "old", ["a"]]);
    }));

  it("lets Ctrl-C end a busy program afterwards", () =>
    inFolder(async ({ cwd }) => {
      const body = `await writeWhole("a", ""); console.log("ready");
        for (const end = Date.now() + 20_000; Date.now() < end;); Deno.exit(0);`;
      assertEquals(await interrupt(cwd, "SIGINT", body), 130);
    }));
});

describe("withLock()", () => {
  it("lets one change finish before the next begins", () =>
    inFolder(async ({ cwd, read, write, files }) => {
      write("count", "0");
      const addOne = () => writeWhole(`${cwd}/count`, String(Number(read("count")) + 1));
      await Promise.all([1, 2, 3].map(() => withLock(`${cwd}/count`, addOne)));
      assertEquals([read("count"), files()], ["3", ["count"]]);
    }));

  it("removes its lock when a signal ends the program", () =>
    inFolder(async ({ cwd, files }) => {
      for (const [signal, code] of [["SIGHUP", 129], ["SIGINT", 130], ["SIGTERM", 143]]) {
        const ending = await interrupt(cwd, signal, `await withLock("a", hang);`);
        assertEquals([ending, files()], [code, []]);
      }
    }));

  it("leaves another run's lock when a signal ends its wait", () =>
    inFolder(async ({ cwd, write, files }) => {
      write("a.lock", "");
      await interrupt(cwd, "SIGINT", `withLock("a", hang); console.log("ready");`);
      assertEquals(files(), ["a.lock"]);
    }));
});
