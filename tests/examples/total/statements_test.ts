// The shapes that banks' exports have. A slash between spaces stands for a line break.
import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { totalOf } from "./_total.ts";

/** Checks each column's name and total, and that the notes match. */
function assertTotals(file, totals, notes, ...args) {
  const { code, stdout, stderr } = totalOf(file.replaceAll(" / ", "\n"), ...args);
  const printed = stdout.trimEnd().split("\n").map((line) => line.split(/ {2,}/, 2).join(" "));
  assertEquals([code, printed.join("; ")], [0, totals], `${file}\n${stderr}`);
  assertMatch(stderr, notes);
}

const NO_NOTE = /^$/;
const HEADER = "Date,Text,Amount";
const ENTRIES = "2026-03-02,Tea,-3.50 / 2026-03-03,Pay,20.00";

describe("total on a bank's export", () => {
  it("leaves out a balance, wherever its label stands", () => {
    for (const label of ["Opening balance", "Balance brought forward", "Saldo"]) {
      const file = `${HEADER} / 2026-03-01,${label},100.00 / ${ENTRIES}`;
      assertTotals(file, "Amount 16.50", /line 2 is left out/);
    }
  });

  it("leaves out a total that its label and its numbers both suggest", () => {
    const holdings = "Symbol,Value / AAA,$10.00 / BBB,$5.00";
    assertTotals(`${holdings} / Account Total,$15.00`, "Value 15.00 $", /line 4 is left out/);
    assertTotals(
      `${holdings} / Total shares,$15.00 / C,$1.00 / D,$2.00 / Total bonds,$3.00 / Net total,$18.00`,
      "Value 18.00 $",
      /line 4 is left.*\nline 7 is left.*\nline 8 is left/,
    );
  });

  it("keeps a row that only one of the two suggests, and says so", () => {
    assertTotals("Symbol,Value / A,$10.00 / B,$5.00 / C,$15.00", "Value 30.00 $", /stays in/);
    assertTotals(`${HEADER} / ${ENTRIES} / 2026-03-04,Total,-40.00`, "Amount -23.50", /4 stays in/);
    assertTotals(
      `${HEADER} / 2026-03-01,Rent,-1.00 / 2026-03-01,Total Energies,-40.00 / ${ENTRIES}`,
      "Amount -24.50",
      NO_NOTE,
    );
  });

  it("says when the signs are in another column", () => {
    assertTotals("Text,Amount, / Tea,3.50, / Pay,20.00,CR", "Amount 23.50", /column 3 .* signs/);
  });

  it("numbers the columns of a file without a header", () => {
    assertTotals(ENTRIES, "column 3 16.50", /no header/);
    const german = "01.03.2026;Tee;-3,50;EUR / 02.03.2026;Miete;-950,00;EUR";
    assertTotals(german, "column 3 -953.50", /no header/);
    assertTotals(german, "column 3 -953.50", /no header/, "--column", "3");
  });

  it("finds the table below a line of details, however wide", () => {
    const table = "Date;Text;Amount / 01/03/2026;Tea;-3,50 / 02/03/2026;Pay;20,00";
    for (const details of ["123456;01/03/2026;31/03/2026;2;16,50 EUR", "123456;March;16,50"]) {
      assertTotals(`${details} / ${table}`, "Amount 16.50", /line 1 is left out/);
    }
  });

  it("leaves out a repeated header, and a total with one more comma", () => {
    assertTotals(`a,b,c / ${ENTRIES} /  / a,b,c / ${ENTRIES}`, "c 33.00", /5 .* repeats/);
    for (const label of ["Total", "Total for March"]) {
      assertTotals(`${HEADER} / ${ENTRIES} / ${label},,,16.50`, "Amount 16.50", /4 is left out/);
    }
  });

  it("leaves out dates, ids and balances, unless one is named", () => {
    const others = [
      ["dates", "20260301", "20260302", "20260315"],
      ["ids", "1234567890123456789", "1234567890123456790", "2234567890123456789"],
      ["ids", "100234", "100871", "100902"],
      ["ids", "007", "012", "104"],
      ["a balance", "96.50", "116.50", "115.25"],
      ["a balance", "115.25", "118.75", "98.75"],
    ];
    for (const [content, a, b, c] of others) {
      const file = `Amount,Other / -3.50,${a} / 20.00,${b} / -1.25,${c}`;
      assertTotals(file, "Amount 15.25", RegExp(`Other is left out.* ${content};`));
    }
    const split = "Out,In,Rest / 3.50,,96.50 / ,20.00,116.50 / 1.25,,115.25";
    assertTotals(split, "Out 4.75; In 20.00", /Rest is left out/);
    assertTotals(split, "Rest 328.25", NO_NOTE, "--column", "rest");
  });

  it("still totals quantities, whole amounts, and the balances of several accounts", () => {
    assertTotals("Qty,Price / 1,2.50 / 12,0.75", "Qty 13; Price 3.25", NO_NOTE);
    assertTotals("Text,Yen / a,1500000 / b,2500000", "Yen 4000000", NO_NOTE);
    assertTotals("Account,Balance / a,10.00 / b,2.50", "Balance 12.50", NO_NOTE);
  });
});
