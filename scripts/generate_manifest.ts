// Copies the version and entry points of `deno.json` into the root `package.json`, which an install
// from git reads. With `--check`, only compares.
import { writeOrCheck } from "./_generated.ts";
import { manifest, OUT_DIR } from "./_package.ts";

const current = JSON.parse(Deno.readTextFileSync("package.json"));
writeOrCheck(
  "package.json",
  JSON.stringify({ ...current, ...manifest(`./${OUT_DIR}/`) }, null, 2) + "\n",
);
