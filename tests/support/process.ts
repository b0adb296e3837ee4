/** Runs a program to its end. */
export function runProgram(program, args, options = {}) {
  const { code, stdout, stderr } = new Deno.Command(program, { args, stdin: "null", ...options })
    .outputSync();
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

export function isInstalled(program) {
  try {
    return runProgram(program, ["-c", "true"]).code === 0;
  } catch {
    return false;
  }
}

/** Calls `work` with a folder that is removed afterwards. */
export function inTempFolder(work) {
  const folder = Deno.makeTempDirSync();
  try {
    return work(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
