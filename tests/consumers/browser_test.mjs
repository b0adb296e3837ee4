import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import process from "node:process";
import { after, before, describe, it } from "node:test";
import { chromium } from "playwright-core";
import { ROOT } from "./_project.mjs";

const POLICIES = {
  js: "script-src 'self'",
  simd: "script-src 'self' 'wasm-unsafe-eval'",
};

function findChromium() {
  const candidates = process.env.PATH.split(delimiter)
    .flatMap((folder) =>
      ["chromium", "google-chrome"].map((name) => join(folder, name))
    );
  return process.env.CHROMIUM ?? candidates.find(existsSync) ??
    assert.fail("Install chromium, or set CHROMIUM");
}

describe("examples/browser.html in Chromium", () => {
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
    if (
      !/^\/(examples|npm)\/.+\.(html|js)$/.test(pathname) ||
      !existsSync(join(ROOT, pathname))
    ) {
      return response.writeHead(404).end();
    }
    response.writeHead(200, {
      "content-type": pathname.endsWith(".js")
        ? "text/javascript"
        : "text/html",
      "content-security-policy": POLICIES[searchParams.get("backend") ?? "js"],
    }).end(readFileSync(join(ROOT, pathname)));
  });
  let browser;

  before(async () => {
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: ["--disable-gpu", "--disable-quic"],
    });
  });
  after(async () => {
    await browser?.close();
    server.close();
  });

  for (const [backend, policy] of Object.entries(POLICIES)) {
    it(`runs on ${backend} under ${policy}`, async () => {
      const page = await browser.newPage({
        viewport: { width: 720, height: 680 },
      });
      const errors = [];
      page.on("pageerror", (error) => errors.push(error));
      await page.goto(
        `http://127.0.0.1:${server.address().port}/examples/browser.html?backend=${backend}`,
      );
      assert.deepEqual(errors, []);
      assert.deepEqual(await page.locator("output").allTextContents(), [
        "0",
        backend,
        "255",
        "1.01",
        "true",
      ]);

      const pixels = () =>
        page.evaluate(
          () => [
            ...document.querySelector("canvas").getContext("2d").getImageData(
              0,
              150,
              640,
              20,
            ).data,
          ],
        );
      const original = await pixels();
      assert.ok(new Set(original).size > 200);
      for (const amount of [-60, 90]) {
        await page.locator("input").fill(String(amount));
        const expected = original.map((byte, i) =>
          i % 4 === 3 ? 255 : Math.max(0, Math.min(255, byte + amount))
        );
        assert.deepEqual(await pixels(), expected);
      }
      if (process.env.SCREENSHOT) {
        await page.screenshot({ path: process.env.SCREENSHOT });
      }
    });
  }
});
