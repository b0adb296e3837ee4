// Deno checks a JSR package by declarations that it derives itself, which can lack what the source
// has. So the source is served as a JSR package from loopback, and added as a user would.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import process from "node:process";
import { after, before, describe, it } from "node:test";
import { promisify } from "node:util";
import { ROOT, RUNTIMES, sourceFiles, tempFolder } from "./_project.mjs";

const { name, version, exports, publish } = JSON.parse(readFileSync(join(ROOT, "deno.json")));

function registryFiles() {
  const sources = sourceFiles(...publish.include)
    .map((file) => [`/${file}`, readFileSync(join(ROOT, file))]);
  const manifest = Object.fromEntries(sources.map(([path, bytes]) => [path, {
    size: bytes.length,
    checksum: "sha256-" + createHash("sha256").update(bytes).digest("hex"),
  }]));
  return new Map([
    [`/${name}/meta.json`, JSON.stringify({ versions: { [version]: {} } })],
    [`/${name}/${version}_meta.json`, JSON.stringify({ manifest, exports })],
    ...sources.map(([path, bytes]) => [`/${name}/${version}${path}`, bytes]),
  ]);
}

describe("added from a stand-in for JSR", () => {
  const files = registryFiles();
  const server = createServer(({ url }, response) => {
    response.writeHead(files.has(url) ? 200 : 404).end(files.get(url));
  });
  const project = tempFolder();
  const cache = tempFolder();
  // Not `run`, which would block the server.
  const deno = (...args) =>
    promisify(execFile)(RUNTIMES.deno[0], args, {
      cwd: project,
      env: {
        ...process.env,
        JSR_URL: `http://127.0.0.1:${server.address().port}/`,
        DENO_DIR: cache,
        DENO_NO_UPDATE_CHECK: "1",
      },
    });

  before(async () => {
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    cpSync(join(ROOT, "tests/consumers/fixtures/import.mjs"), join(project, "import.mjs"));
    cpSync(join(ROOT, "tests/types"), join(project, "types"), { recursive: true });
    writeFileSync(join(project, "deno.json"), "{}");
    await deno("add", `jsr:${name}`);
  });
  after(() => server.close());

  it("every entry point works", async () => {
    assert.equal((await deno("run", "--no-prompt", "import.mjs")).stdout, "ok\n");
  });

  it("the type tests hold", async () => {
    await deno("check", ...readdirSync(join(project, "types")).map((file) => `types/${file}`));
  });
});
