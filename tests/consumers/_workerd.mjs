// Cloudflare's runtime. `workerd test` calls a handler, and opens no socket.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { run, TOOLS } from "./_project.mjs";

const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "worker.js", esModule = embed "worker.js")],
  compatibilityDate = "2026-01-01",
))]);`;

/**
 * What a project's fixture prints, as JSON. It runs during the start-up, or in a request if there
 * is other code for the `startUp`.
 */
export function runInWorkerd(project, fixture, startUp) {
  const contents = startUp === undefined
    ? `import "./${fixture}";
       export default { test() {} };`
    : `import { Bulk } from "@plumbline/std";
       ${startUp}
       export default { async test() { await import("./${fixture}"); } };`;
  const outfile = join(project, "worker.js");
  buildSync({ stdin: { contents, resolveDir: project }, bundle: true, format: "esm", outfile });
  writeFileSync(join(project, "config.capnp"), CONFIG);
  return JSON.parse(run([join(TOOLS, ".bin/workerd"), "test", "config.capnp"], project));
}
