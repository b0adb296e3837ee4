// What `total` prints.
import { Exact, toFixed } from "@plumbline/std";
import { printable, printableJson } from "../shared/terminal.ts";
import type { Sum } from "./sum.ts";

export function asJson(sums: Map<string, Sum>): string {
  const entries = [...sums].map(([name, { count, total, unit }]) => [name, { count, total, unit }]);
  return printableJson(Object.fromEntries(entries));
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

function describe({ total, unit, hasCents }: Sum): string {
  if (/^[%％٪﹪]$/.test(unit ?? "")) return `${Exact.multiply(total, 100)} ${unit}`;
  const inCents = toFixed(total, 2);
  const figure = hasCents && Number(inCents) === total ? inCents : String(total);
  return unit === null ? figure : `${figure} ${unit}`;
}
