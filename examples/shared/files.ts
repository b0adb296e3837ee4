// How the examples change a file: whole or not at all, and with nothing left behind.
import * as fs from "node:fs";
import { writeFile } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";

/** A shell reports 128 plus the number of the signal that ended a program. */
const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };
const PERMISSIONS = 0o777;
const PRIVATE = 0o600;
const WRITE_PERMISSIONS = 0o222;
const MOST_LINKS = 40;
const LOCK_TRIES = 100;
const LOCK_PAUSE_MS = 20;

/** Replaces a file in one step, by a rename. It keeps its permissions, and links to it stay. */
export async function writeWhole(path: string, text: string): Promise<void> {
  const target = followLinks(path);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (old) checkWritable(path, old);
  const draft = `${target}.${process.pid}.tmp`;
  await withCleanUp(async (removeLater) => {
    removeLater(draft);
    fs.writeFileSync(draft, "", { mode: old ? PRIVATE : undefined });
    await writeFile(draft, text, { flag: "r+", flush: true });
    if (old) copyAccess(old, draft);
    fs.renameSync(draft, target);
  });
}

/** Does `work` while no other run holds the lock of this file. */
export function withLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  const lock = `${followLinks(path)}.lock`;
  return withCleanUp(async (removeLater) => {
    for (let tries = 1; !createIfAbsent(lock); tries++) {
      if (tries === LOCK_TRIES) {
        throw new Error(`Another run is changing ${path}. If none is, delete ${lock}`);
      }
      await sleep(LOCK_PAUSE_MS);
    }
    removeLater(lock);
    return await work();
  });
}

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string }).code;
}

/** Removes the files that `work` names when it ends, even if Ctrl-C ends it. */
async function withCleanUp<T>(
  work: (removeLater: (path: string) => void) => Promise<T>,
): Promise<T> {
  const paths: string[] = [];
  const removeAll = () => paths.splice(0).forEach((path) => fs.rmSync(path, { force: true }));
  // A signal would end the process without its "exit" event.
  const listeners = Object.entries(EXIT_CODES)
    .map(([signal, code]): [string, () => void] => [signal, () => process.exit(code)]);
  listeners.push(["exit", removeAll]);

  for (const [event, listener] of listeners) process.on(event, listener);
  try {
    return await work((path) => paths.push(path));
  } finally {
    removeAll();
    // A signal that came during the last steps still needs its listener.
    await sleep(1);
    for (const [event, listener] of listeners) process.off(event, listener);
  }
}

/** Where a path leads, even if no file is there yet. A rename onto a link would replace the link. */
function followLinks(path: string): string {
  let next = path;
  for (let links = 0; links <= MOST_LINKS; links++) {
    if (!fs.existsSync(dirname(next))) throw new Error(`There is no folder ${dirname(next)}`);
    const folder = fs.realpathSync.native(dirname(next));
    if (!fs.lstatSync(next, { throwIfNoEntry: false })?.isSymbolicLink()) {
      return join(folder, basename(next));
    }
    const content = fs.readlinkSync(next);
    // Not `join`, which would drop a link that `..` follows.
    next = isAbsolute(content) ? content : folder + sep + content;
  }
  throw new Error(`${path} is a loop of links`);
}

/** A rename asks only for the right to change the folder. */
function checkWritable(path: string, stats: fs.Stats): void {
  if (!stats.isFile()) throw new Error(`${path} is not a regular file`);
  if ((stats.mode & WRITE_PERMISSIONS) === 0) throw new Error(`${path} is read-only`);
  fs.closeSync(fs.openSync(path, "r+"));
}

function copyAccess({ uid, gid, mode }: fs.Stats, path: string): void {
  try {
    fs.chownSync(path, -1, gid);
    fs.chownSync(path, uid, -1);
  } catch {
    // Only a member may choose a group, and only root an owner.
  }
  // Unlike the mode of a new file, this is not narrowed by the umask.
  fs.chmodSync(path, mode & PERMISSIONS);
}

function createIfAbsent(path: string): boolean {
  try {
    fs.writeFileSync(path, "", { flag: "wx" });
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
}
