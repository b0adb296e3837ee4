import { parseNumber } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { checkWidths, readTable } from "../../../examples/total/table.ts";

/** Each row as its line number and its cells, the header first. */
function read(text, knownName) {
  const table = readTable(text, (cell) => parseNumber(cell).ok, () => {}, knownName);
  checkWidths(table);
  return [table.header, ...table.rows].map(({ line, cells }) => `${line} ${cells.join("¦")}`);
}

describe("examples/total/table.ts", () => {
  it("finds the delimiter, also where another one is in the cells", () => {
    for (const delimiter of [",", ";", "\t", "|"]) {
      const text = 'a#b#c\n"x, y; z"##"1,5"\n'.replaceAll("#", delimiter);
      assertEquals(read(text), ["1 a¦b¦c", "2 x, y; z¦¦1,5"]);
    }
    assertEquals(read("a;b, EUR\nx;1,5\ny;2,5"), ["1 a¦b, EUR", "2 x¦1,5", "3 y¦2,5"]);
    assertEquals(read("a,b\nx;y,1\nx;z,2"), ["1 a¦b", "2 x;y¦1", "3 x;z¦2"]);
    assertEquals(read("sep=;\na;b\nx;1"), ["2 a¦b", "3 x¦1"]);
  });

  it("does not split a single column at its decimal commas", () => {
    assertEquals(read("a\n12,50\n7,25 €\n"), ["1 a", "2 12,50", "3 7,25 €"]);
    assertEquals(read('a\n"1,234.50"\n7\n'), ["1 a", "2 1,234.50", "3 7"]);
  });

  it("finds the header below a title or account details", () => {
    for (
      const title of ["Report", "Report,,", "Report, March", "Account,12345,", '"Report" 2', ""]
    ) {
      assertEquals(read(`${title}\na,b,c\nx,1,\ny,2,3`), ["2 a¦b¦c", "3 x¦1¦", "4 y¦2¦3"], title);
    }
    assertEquals(read("Report, March\n\na,b\nx,1"), ["3 a¦b", "4 x¦1"]);
    assertEquals(read("Report\n\na\n1"), ["3 a", "4 1"]);
  });

  it("tells a title from a header of the same width by a usual or a known name", () => {
    assertEquals(read("Expenses, March\nItem,Amount\nx,1"), ["2 Item¦Amount", "3 x¦1"]);
    assertEquals(read("Report\nPrice\n1"), ["2 Price", "3 1"]);
    assertEquals(read("Report\nRent\n1", " RENT"), ["2 Rent", "3 1"]);
    assertEquals(read("Report\nRent\n1"), ["1 Report", "2 Rent", "3 1"]);
  });

  it("takes years and labels for names, and no row with a bad cell for the header", () => {
    assertEquals(read("a,Q1,P2\nx,1,2"), ["1 a¦Q1¦P2", "2 x¦1¦2"]);
    assertEquals(read("a,1/2/26\nx,1"), ["1 a¦1/2/26", "2 x¦1"]);
    assertEquals(read("a,,c\n1/2/26,x,n/a\n2/2/26,y,1")[0], "1 a¦¦c");
    assertEquals(read("a,2025,2026\nx,1,2"), ["1 a¦2025¦2026", "2 x¦1¦2"]);
    assertEquals(read("a,b\nx,n/a\ny,1"), ["1 a¦b", "2 x¦n/a", "3 y¦1"]);
    assertEquals(read("a,b\n\nx,n/a\n\ny,1"), ["1 a¦b", "3 x¦n/a", "5 y¦1"]);
  });

  it("counts lines past empty rows and quoted line ends", () => {
    assertEquals(read('a,b\n\n , \n"x\ny", "1"\n5" nails,2\n'), [
      "1 a¦b",
      "4 x\ny¦1",
      '6 5" nails¦2',
    ]);
  });

  it("allows a delimiter at the end of every row, and short rows", () => {
    assertEquals(read("a;b\nx;1;\ny;2;"), ["1 a¦b", "2 x¦1¦", "3 y¦2¦"]);
    assertEquals(read("a,b,c\nx,1\ny,2,3"), ["1 a¦b¦c", "2 x¦1", "3 y¦2¦3"]);
  });

  it("gives a table without a header a blank one", () => {
    assertEquals(read("x,1\ny,2"), ["0 ¦", "1 x¦1", "2 y¦2"]);
    assertEquals(read('"x","1"\n"y","2"'), ["0 ¦", "1 x¦1", "2 y¦2"]);
    assertEquals(read("Report\nx;1,5\ny;2,5"), ["1 ¦", "2 x¦1,5", "3 y¦2,5"]);
    assertEquals(read("1.50\n2.25"), ["0 ", "1 1.50", "2 2.25"]);
  });

  it("names the cause where it would have to guess", () => {
    const faults = {
      " \n": "empty",
      "a,b\n": "no rows below",
      "1,5\n2,5": "no header",
      "x,1\ny,2\nz,3,4": "line 3 has 3 cells, and most have 2",
      "a,b\nx,1\ny,1,234.50": "line 3 has 3 cells",
      "a,b,c\nx,1,\ny,1,234.50,": "line 3 has 4 cells",
      'Report\na,b\nx,1\n"y,2\nz,3': "not closed",
      'a,b\nx,1\n"y,2\n"z",3': "not closed",
      'a,b\n5" x,1\n"y,2\n"z",3': "not closed",
    };
    for (const [text, cause] of Object.entries(faults)) {
      assertThrows(() => read(text), Error, cause, text);
    }
  });
});
