import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { describe, it } from "node:test";
import { Random } from "../../npm/esm/mod.js";
import { POLICIES, withPage } from "./_browser.mjs";
import { ROOT } from "./_project.mjs";

function fileOfCheckout(path) {
  const isServed = /^\/(examples|npm)\/.+\.(html|js|css|svg)$/.test(path);
  return isServed && existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path)) : undefined;
}

/** Calls `work` with the playground, and fails if the page threw or was refused anything but WebAssembly. */
function inPlayground(policy, work) {
  return withPage(fileOfCheckout, policy, async (page, origin) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error" && !/WebAssembly/.test(message.text())) {
        errors.push(message.text());
      }
    });
    await page.goto(`${origin}/examples/playground/index.html`);
    await work(page);
    assert.deepEqual(errors, []);
  });
}

const readingsOf = (page) => page.locator("#readings td:last-child").allTextContents();

for (const [backend, policy] of Object.entries(POLICIES)) {
  describe(`in Chromium under ${policy}`, () => {
    it("the package loads by URL, as modules and as the single file", () =>
      inPlayground(policy, async (page) => {
        const results = await page.evaluate(async () => {
          const { Bulk, U8 } = await import("/npm/esm/mod.js");
          const { Num } = await import("/npm/plumbline.min.js");
          await import("/npm/esm/numeric/number/register_globals.js");
          return [Bulk.backend(), U8.add(250, 10), Num.round(1.005, 2), Number.isOdd(7)];
        });
        assert.deepEqual(results, [backend, 255, 1.01, true]);
      }));

    it("the playground scales its picture, sparing the opacity", () =>
      inPlayground(policy, async (page) => {
        const pixelsAt = async (factor) => {
          await page.locator("#factor").fill(String(factor));
          return page.evaluate(() => [
            ...document.querySelector("canvas").getContext("2d").getImageData(0, 150, 960, 10).data,
          ]);
        };
        const original = await pixelsAt(1);
        assert.ok(new Set(original).size > 200);
        for (const factor of [0.5, 2.15]) {
          const expected = Uint8ClampedArray.from(
            original,
            (byte, i) => i % 4 === 3 ? 255 : byte * factor,
          );
          assert.deepEqual(await pixelsAt(factor), [...expected]);
        }
        assert.match(
          await page.textContent("#times"),
          /^Bulk took [\d.]+ ms and the loop [\d.]+ ms/,
        );
      }));
  });
}

describe("the playground under the strict policy", () => {
  it("shows each reading and the total, or the line at fault", () =>
    inPlayground(POLICIES.js, async (page) => {
      assert.deepEqual(await readingsOf(page), ["1234", "12.5", "-0.1", "2350.2", "99"]);
      assert.equal(await page.textContent("#total"), "Total of 5 amounts: 3695.6 €");

      await page.fill("#amounts", "1.234\n\n2.500");
      assert.equal(
        await page.textContent("#total"),
        "There is no total, because of line 1 and 1 more.",
      );
      await page.selectOption("#locale", "de-DE");
      assert.equal(await page.textContent("#total"), "Total of 2 amounts: 3734");

      await page.fill("#amounts", "");
      assert.equal(await page.textContent("#total"), "Total of 0 amounts: 0");
    }));

  it("shows pasted markup as text", () =>
    inPlayground(POLICIES.js, async (page) => {
      const markup = "<b>bold</b><img src=x>";
      await page.fill("#amounts", `5\n${markup}`);
      assert.equal(await page.textContent("#readings tr:last-child td:nth-child(2)"), markup);
      assert.equal(await page.locator("#readings b, #readings img").count(), 0);
      assert.equal((await readingsOf(page))[0], "5");
    }));

  it("works by keyboard alone", () =>
    inPlayground(POLICIES.js, async (page) => {
      const { keyboard } = page;
      await keyboard.press("Tab");
      await keyboard.press("Control+A");
      await keyboard.type("0.1\n0.2");
      assert.equal(await page.textContent("#total"), "Total of 2 amounts: 0.3");

      // Past the locale and the table, down to `poisson(4)`, then the seed and the slider.
      const keys = [
        "Tab",
        "Tab",
        "Tab",
        ...Array(4).fill("ArrowDown"),
        "Tab",
        "x",
        "Tab",
        "ArrowRight",
      ];
      for (const key of keys) await keyboard.press(key);
      const { poisson } = Random.create("x");
      const draws = Array.from({ length: 100_000 }, () => poisson(4));
      assert.equal(await page.textContent("#highest"), String(Math.max(...new Set(draws))));
      assert.match(
        await page.textContent("#statistics"),
        /^Mean (3\.9\d|4\.0\d), deviation (1\.99|2\.0\d), median 4\.00$/,
      );
      assert.equal(await page.textContent("#factor-shown"), "1.25");
    }));

  it("fits a phone and a desktop", () =>
    inPlayground(POLICIES.js, async (page) => {
      await page.fill("#amounts", `12,50 €\n${"long".repeat(20)}\n1.234`);
      for (const width of [360, 1280]) {
        await page.setViewportSize({ width, height: 800 });
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
        const folder = process.env.SCREENSHOTS;
        if (folder) await page.screenshot({ path: join(folder, `${width}.png`), fullPage: true });
      }
    }));
});
