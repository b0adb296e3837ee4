import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { cellsOf } from "../../../../cmdline/output/help/_cells.ts";
import { wrap } from "../../../../cmdline/output/help/_wrap.ts";

describe("the width of a text", () => {
  it("is counted in the cells of a terminal", () => {
    const widths = {
      "abc": 3,
      "été": 3,
      "e\u0301": 1,
      "名前": 4,
      "ｱｲ": 2,
      "Ａ。": 4,
      "か\u3099": 2,
      "𠮷": 2,
      "한글": 4,
      "\u1112\u1161\u11ab": 2,
      "😀": 2,
      "❤": 1,
      "❤\ufe0f": 2,
      "👍🏽": 2,
      "🇯🇵": 2,
      "👩\u200d👩\u200d👧": 2,
    };
    for (const [text, cells] of Object.entries(widths)) assertEquals(cellsOf(text), cells, text);
  });
});

describe("wrapping", () => {
  it("keeps line breaks and indentation", () => {
    assertEquals(wrap("\nModes:\r\n  fast  skips the checks\n\n\tEnd\n", 17), [
      "Modes:",
      "  fast  skips the",
      "  checks",
      "",
      "    End",
    ]);
  });

  it("breaks no word, however long", () => {
    assertEquals(wrap("See https://a.example/path now", 8), [
      "See",
      "https://a.example/path",
      "now",
    ]);
  });

  it("breaks Chinese and Japanese between characters, but not at the wrong side of a mark", () => {
    assertEquals(wrap("读取文件并输出结果", 8), ["读取文件", "并输出结", "果"]);
    assertEquals(wrap("設定を読。次は「値」", 8), ["設定を", "読。次は", "「値」"]);
    assertEquals(wrap("これはJSONです", 8), ["これは", "JSONです"]);
  });
});
