/** Runs a program with this process's streams, and exits with its code if it fails. */
export function runOrExit(program: string, ...args: string[]): void {
  const { success, code } = new Deno.Command(program, {
    args,
    stdout: "inherit",
    stderr: "inherit",
  })
    .outputSync();
  if (!success) Deno.exit(code);
}
