import { assertEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { total, totalOf } from "./_total.ts";

function jsonOf(content, ...args) {
  const { code, stdout, stderr } = totalOf(content, "--json", ...args);
  assertEquals(code, 0, stderr);
  return JSON.parse(stdout);
}

describe("examples/total/main.ts", () => {
  it("totals each column of numbers in the sample", () => {
    assertEquals(total(), {
      code: 0,
      stdout: "Amount  1030.44 €  (7 values)\nFee        0.65 €  (3 values)\n",
      stderr: "",
    });
  });

  it("prints one column as JSON, named in any letter case", () => {
    assertEquals(JSON.parse(total("--json", "--column", "FEE").stdout), {
      Fee: { count: 3, total: 0.65, unit: "€" },
    });
  });

  it("reads a German bank's export in Windows-1252", () => {
    const file =
      "Konto;DE02 1203\r\n\r\nTag;Empfänger;Betrag\r\n01.03.2026;Müller;1.234 \x80 H\r\n02.03.2026;Bäcker;3,10 \x80 S\r\n";
    const bytes = Uint8Array.from(file, (char) => char.charCodeAt(0));
    assertEquals(jsonOf(bytes, "--signs", "S,H"), {
      Betrag: { count: 2, total: 1230.9, unit: "€" },
    });
  });

  it("names the line and cause of each bad cell of a column", () => {
    const { code, stdout, stderr } = totalOf(
      'a,b\nx,oops\n\n"two\nlines",1.5\ny,"2,5"\n' + "z,?\n".repeat(6),
      "-c",
      "B",
    );
    const lines = stderr.trimEnd().split("\n");
    assertEquals([code, stdout, lines.length], [1, "", 8]);
    assertEquals(lines[0], 'line 2, b: Cannot read "oops": expected digits');
    assertStringIncludes(lines[1], 'line 6, b: Cannot read "2,5": expected "." as the decimal');
  });

  it("reports a column of mostly numbers with a bad or ambiguous cell, and totals the others", () => {
    const { code, stdout, stderr } = totalOf(
      "a;b;c;d\n1;1.234;5%;9.000.000.000.000.000.001\nn/a;2;7,5%;1\n",
    );
    assertEquals([code, stdout], [1, "c  12.5 %  (2 values)\n"]);
    for (const part of ["line 3, a:", "line 2, b:", "set the locale", "line 2, d:"]) {
      assertStringIncludes(stderr, part);
    }
  });

  it("judges a long column by all of its cells where a glance leaves a doubt", () => {
    const rows = Array.from(
      { length: 1000 },
      (_, i) => `x,1,${i < 500 ? 1 : "?"},${i < 499 ? 1 : "?"}`,
    );
    const { code, stdout, stderr } = totalOf(["a,b,c,d", ...rows].join("\n"));
    assertEquals([code, stdout], [1, "b  1000  (1000 values)\n"]);
    assertStringIncludes(stderr, "c: 495 more");
    assertEquals(stderr.includes("d:"), false);
  });

  it("follows --locale, and reports a column that does not fit it", () => {
    const { code, stdout, stderr } = totalOf("a;b\n" + "1.234;1.5\n".repeat(7), "--locale", "de");
    assertEquals([code, stdout], [1, "a  8638  (7 values)\n"]);
    assertStringIncludes(stderr, 'b: 2 more; --column "b" lists them all');
  });

  it("says so when it leaves out an unknown unit or a row of totals", () => {
    const file = "item,weight,price\nx,2 kg,0.1\ny,3 kg,0.2\nTotal,5 kg,0.3\n";
    const { code, stdout, stderr } = totalOf(file);
    assertEquals([code, stdout], [0, "price  0.3  (2 values)\n"]);
    assertStringIncludes(stderr, "line 4 is left out");
    assertStringIncludes(stderr, "weight is left out");
    assertEquals(jsonOf(file, "--units", "kg").weight, { count: 2, total: 5, unit: "kg" });
  });

  it("leaves out each subtotal and balance, also above a footer", () => {
    const file = "a,b\nOpening balance,90\nx,1.5\nSubtotal,1.5\ny,2\nTotal:,3.5\nPage one,\n";
    const { code, stdout, stderr } = totalOf(file);
    assertEquals([code, stdout], [0, "b  3.5  (2 values)\n"]);
    assertEquals(stderr.match(/line \d(?= is left out)/g), ["line 2", "line 4", "line 6"]);
  });

  it("takes an accountant's dash for an empty cell, and a quarter for no amount", () => {
    assertEquals(jsonOf("a,b,c\nQ1, $-  ,–\nQ2,$ -,- €\nQ3,$5,7\n"), {
      b: { count: 1, total: 5, unit: "$" },
      c: { count: 1, total: 7, unit: null },
    });
  });

  it("says so where a total is rounded or may mislead", () => {
    const notes = [
      ["a\n0.30000000000000004\n1234.5\n", "1234.8", "rounded to 11 decimal places"],
      ["a,b\n1.1,x\n2.2,y\n1,z\n4.3,\n", "8.6", "the last value is the sum of the others"],
      ["a,b\n10,EUR\n1000,JPY\n", "1010", "b has several currencies"],
      ["a,b\n10,S\n25,H\n", "35", "b seems to mark debits and credits"],
    ];
    for (const [file, sum, note] of notes) {
      const { code, stdout, stderr } = totalOf(file);
      assertEquals([code, stdout.split("  ")[1]], [0, sum]);
      assertStringIncludes(stderr, note);
    }
    assertEquals(totalOf("a,b,c,d\n-5,debit,EUR,ATM\n9,credit,EUR,POS\n").stderr, "");
  });

  it("keeps every header apart, and none drives the terminal", () => {
    const file = "a,a,,__proto__,\x1b[2J\x9b\n1,2,3,4,5\n";
    assertEquals(Object.keys(jsonOf(file)), [
      "a",
      "a (column 2)",
      "column 3",
      "__proto__",
      "\x1b[2J\x9b",
    ]);
    for (const args of [[], ["--json"]]) {
      assertEquals(/[^\P{Cc}\n]/u.test(totalOf(file, ...args).stdout), false);
    }
  });

  it("ends with the cause of any other fault", () => {
    const faults = [
      [total("missing.csv"), 1, "missing.csv: "],
      [total("--column", "sum"), 1, 'no column "sum": the header has "Date", "Payee"'],
      [total("--locale", "de_DE"), 2, "language tag"],
      [total("--signs", "DR"), 2, "two marks"],
      [totalOf("a,b\nx,y\n"), 1, "no column of"],
      [totalOf("a\n1e20\n0.1\n"), 1, "more digits than a number holds"],
    ];
    for (const [{ code, stdout, stderr }, expectedCode, cause] of faults) {
      assertEquals([code, stdout], [expectedCode, ""], stderr);
      assertStringIncludes(stderr, cause);
    }
  });
});
