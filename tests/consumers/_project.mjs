// Projects outside the checkout that install the package as a user would.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const TOOLS = join(ROOT, "tests/consumers/node_modules");

/** Real packages that users have beside ours. */
const BESIDE = ["arktype", "commander", "mobx", "react", "valibot", "vue", "zod"];

const DENO = join(ROOT, "node_modules/.bin/deno");

/** Each runtime as a command that runs a file. Deno gets no permission. */
export const RUNTIMES = {
  node: [process.execPath],
  bun: [join(TOOLS, ".bin/bun")],
  deno: [DENO, "run", "--no-prompt"],
};

/** The newest compiler, the last of version 5, and the oldest that the declarations support. */
export const COMPILERS = {
  "the current TypeScript": join(ROOT, "node_modules/typescript/bin/tsc"),
  "TypeScript 5.9": join(TOOLS, "typescript-5/bin/tsc"),
  "TypeScript 5.4": join(TOOLS, "typescript-5.4/bin/tsc"),
};

export function attempt([program, ...args], cwd, env) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    encoding: "utf8",
    env: { ...process.env, NO_COLOR: "1", ...env },
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** The output of a command that must succeed. */
export function run(command, cwd) {
  const { status, stdout, stderr } = attempt(command, cwd);
  if (status !== 0) {
    throw new Error(`${command.join(" ")} exited with ${status}\n${stdout}${stderr}`);
  }
  return stdout;
}

/** The working tree's files under `paths` (by default all), committed or not, but not ignored. */
export function sourceFiles(...paths) {
  return run(["git", "ls-files", "--cached", "--others", "--exclude-standard", ...paths], ROOT)
    .trim()
    .split("\n")
    .filter((file) => existsSync(join(ROOT, file)));
}

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), "plumbline-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  return folder;
}

/** Packs the built package, and gives the tarball's path. */
export function pack() {
  const folder = tempFolder();
  const built = process.env.PLUMBLINE_PACKAGE ?? join(ROOT, "npm");
  return join(folder, run(["npm", "pack", "--silent", built], folder).trim());
}

/** A project with the fixtures, the packages of `BESIDE`, and ours installed from `source`. */
export function projectWith(source) {
  const folder = tempFolder();
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source], folder);
  for (const name of BESIDE) copyPackage(name, folder);
  cpSync(join(ROOT, "tests/consumers/fixtures"), folder, { recursive: true });
  cpSync(join(ROOT, "tests/support/locales.json"), join(folder, "locales.json"));
  return folder;
}

/** A project's file with all that it imports, as one module. */
export function bundle(project, file) {
  const options = { entryPoints: [join(project, file)], bundle: true, format: "esm", write: false };
  return buildSync(options).outputFiles[0].text;
}

/** Copies an installed package into a project, with those that it depends on. */
function copyPackage(name, project) {
  const copy = join(project, "node_modules", name);
  if (existsSync(copy)) return;
  cpSync(join(TOOLS, name), copy, { recursive: true });
  const { dependencies = {} } = JSON.parse(readFileSync(join(copy, "package.json"), "utf8"));
  for (const dependency of Object.keys(dependencies)) {
    copyPackage(dependency, project);
  }
}
