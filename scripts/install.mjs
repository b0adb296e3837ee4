// Installs the locked dependencies of each folder named (by default the root), unless they are
// there already. Plain JavaScript, because it runs before Deno is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";

const folders = process.argv.length > 2 ? process.argv.slice(2) : ["."];

for (const folder of folders) {
  const stamp = join(folder, "node_modules", ".installed-lock");
  const lock = createHash("sha256").update(readFileSync(join(folder, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) continue;

  // Without scripts, so that `prepare` does not build the package on the way to a test run.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: folder,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, lock);
}
