// Chromium and Firefox, and a loopback server for the pages that they open.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import process from "node:process";
import { text } from "node:stream/consumers";
import { chromium } from "playwright-core";
import { bundle, tempFolder } from "./_project.mjs";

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

// Firefox would otherwise call its maker's servers at its first start.
const FIREFOX_PREFERENCES = `user_pref("network.dns.disabled", true);`;
const FIREFOX_PATIENCE_MS = 120_000;

/** The program that `variable` names, or else one with these names on the path. */
function findBrowser(variable, ...names) {
  const candidates = process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  return process.env[variable] ?? candidates.find(existsSync) ??
    assert.fail(`Install ${names[0]}, or set ${variable}`);
}

/** Calls `work(origin, server)` while a server has `contentOf(path)` at each path that has any. */
async function withServer(contentOf, policy, work) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    if (request.method === "POST") server.emit("posted", await text(request));
    const content = contentOf(pathname);
    if (content === undefined) return response.writeHead(404).end();
    response.writeHead(200, {
      "content-type": `${CONTENT_TYPES[extname(pathname)]}; charset=utf-8`,
      "content-security-policy": policy,
    }).end(content);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return await work(`http://127.0.0.1:${server.address().port}`, server);
  } finally {
    server.close();
  }
}

/** Calls `work(page, origin)` with a new page in Chromium. */
export function withPage(contentOf, policy, work) {
  return withServer(contentOf, policy, async (origin) => {
    const browser = await chromium.launch({
      executablePath: findBrowser("CHROMIUM", "chromium", "google-chrome"),
      args: ["--disable-gpu", "--disable-quic"],
    });
    try {
      return await work(await browser.newPage(), origin);
    } finally {
      await browser.close();
    }
  });
}

/** The default export of a project's fixture, as Firefox computes it. */
export function runInFirefox(project, fixture, policy = POLICIES.simd) {
  // Playwright drives only its own build of Firefox, so the page posts the result.
  const files = {
    "/index.html": '<!doctype html><script type="module" src="post.js"></script>',
    "/fixture.js": bundle(project, fixture),
    "/post.js": `const outcome = await import("/fixture.js")
      .then((module) => ({ result: module.default }), (error) => ({ error: String(error) }));
      fetch("/", { method: "POST", body: JSON.stringify(outcome) });`,
  };
  return withServer((path) => files[path], policy, async (origin, server) => {
    const profile = tempFolder();
    writeFileSync(join(profile, "user.js"), FIREFOX_PREFERENCES);
    const firefox = spawn(
      findBrowser("FIREFOX", "firefox-esr", "firefox"),
      ["--headless", "--no-remote", "--profile", profile, `${origin}/index.html`],
      { stdio: "ignore", detached: true, env: { ...process.env, HOME: profile } },
    );
    try {
      const signal = AbortSignal.timeout(FIREFOX_PATIENCE_MS);
      const { result, error } = JSON.parse((await once(server, "posted", { signal }))[0]);
      return error ? assert.fail(error) : result;
    } finally {
      // The whole group, or its helpers would go on writing to the profile.
      process.kill(-firefox.pid, "SIGKILL");
      await once(firefox, "exit");
    }
  });
}

/** The default export of a project's fixture, as Chromium computes it. */
export function runInChromium(project, fixture, policy = POLICIES.simd) {
  const files = { "/index.html": "<!doctype html>", "/fixture.js": bundle(project, fixture) };
  return withPage((path) => files[path], policy, async (page, origin) => {
    await page.goto(`${origin}/index.html`);
    return page.evaluate(async () => (await import("/fixture.js")).default);
  });
}
