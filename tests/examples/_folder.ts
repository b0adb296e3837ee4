/** Awaits `work` with the files of an empty folder, which is removed afterwards. */
export async function inFolder(work) {
  const cwd = Deno.makeTempDirSync();
  try {
    await work({
      cwd,
      read: (name) => Deno.readTextFileSync(`${cwd}/${name}`),
      write: (name, text) => Deno.writeTextFileSync(`${cwd}/${name}`, text),
      files: () => [...Deno.readDirSync(cwd)].map(({ name }) => name).sort(),
    });
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
}
