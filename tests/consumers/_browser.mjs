// Chromium, and a loopback server for the pages that it opens.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import process from "node:process";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";

/** The Content-Security-Policy under which `Bulk` takes each back end. */
export const POLICIES = {
  js: "default-src 'self'",
  simd: "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
};

const CONTENT_TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
};

function findChromium() {
  const candidates = process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "google-chrome"].map((name) => join(folder, name)));
  return process.env.CHROMIUM ?? candidates.find(existsSync) ??
    assert.fail("Install chromium, or set CHROMIUM");
}

/**
 * Calls `work(page, origin)` with a new page. `contentOf(path)` gives what the origin serves at a
 * path, or `undefined`.
 */
export async function withPage(contentOf, policy, work) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const content = contentOf(pathname);
    if (content === undefined) return response.writeHead(404).end();
    response.writeHead(200, {
      "content-type": `${CONTENT_TYPES[extname(pathname)]}; charset=utf-8`,
      "content-security-policy": policy,
    }).end(content);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  let browser;
  try {
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: ["--disable-gpu", "--disable-quic"],
    });
    return await work(
      await browser.newPage(),
      `http://127.0.0.1:${server.address().port}`,
    );
  } finally {
    await browser?.close();
    server.close();
  }
}

/** The default export of a project's fixture, as Chromium computes it. */
export function runInChromium(project, fixture, policy = POLICIES.simd) {
  const { outputFiles: [bundle] } = buildSync({
    entryPoints: [join(project, fixture)],
    bundle: true,
    format: "esm",
    write: false,
  });
  const files = {
    "/index.html": "<!doctype html>",
    "/fixture.js": bundle.text,
  };
  return withPage((path) => files[path], policy, async (page, origin) => {
    await page.goto(`${origin}/index.html`);
    return page.evaluate(async () => (await import("/fixture.js")).default);
  });
}
