// Lists what each entry point exports, so that no name can come or go unnoticed.
import { writeOrCheck } from "./_generated.ts";
import { type PublicName, publicNames, ts } from "./_public_api.ts";

function linesOf({ entryPoint, keys, flags }: PublicName): string[] {
  const line = `${entryPoint.name} ${keys.join(".")}`;
  return [
    ...flags & ts.SymbolFlags.Type ? [`${line} (type)`] : [],
    ...flags & ts.SymbolFlags.Value ? [line] : [],
  ];
}

const byEntryPoint = Map.groupBy(publicNames, ({ entryPoint }) => entryPoint);
const lines = [...byEntryPoint.values()].flatMap((names) => names.flatMap(linesOf).sort());
writeOrCheck("public_names.txt", lines.join("\n") + "\n");
