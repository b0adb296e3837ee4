// What `total` prints.
import { Exact, toFixed } from "@plumbline/std";
import { printable } from "../shared/terminal.ts";

export interface Sum {
  readonly count: number;
  readonly total: number;
  readonly unit: string | null;
}

export function asJson(sums: Map<string, Sum>): string {
  // JSON leaves these as they are, and a terminal would obey them.
  return JSON.stringify(Object.fromEntries(sums), null, 2).replace(
    /[\x7f-\x9f\p{Bidi_Control}]/gu,
    (char) => "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0"),
  );
}

export function asText(sums: Map<string, Sum>): string {
  const lines = [...sums].map(([name, sum]) => ({
    name: printable(name.replace(/\s+/g, " ")),
    total: printable(describe(sum)),
    count: `${sum.count} ${sum.count === 1 ? "value" : "values"}`,
  }));
  const widest = (key: "name" | "total") =>
    lines.reduce((width, line) => Math.max(width, line[key].length), 0);
  const [nameWidth, totalWidth] = [widest("name"), widest("total")];
  return lines
    .map(({ name, total, count }) =>
      `${name.padEnd(nameWidth)}  ${total.padStart(totalWidth)}  (${count})`
    )
    .join("\n");
}

function describe({ total, unit }: Sum): string {
  if (unit === null) return String(total);
  if (/^[%％٪﹪]$/.test(unit)) return `${Exact.multiply(total, 100)} ${unit}`;
  const inCents = toFixed(total, 2);
  return `${Number(inCents) === total ? inCents : total} ${unit}`;
}
