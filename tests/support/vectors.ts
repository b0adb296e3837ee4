import { it } from "@std/testing/bdd";

const FOLDER = Deno.env.get("PLUMBLINE_VECTORS");

/** A test over the rows of an outside data file. It shows as skipped without `PLUMBLINE_VECTORS`. */
export function itWithVectors(name, file, rowCount, test) {
  (FOLDER ? it : it.skip)(name, () => {
    const lines = Deno.readTextFileSync(`${FOLDER}/${file}`).split("\n").filter(Boolean).slice(1);
    if (lines.length !== rowCount) throw new Error(`${file} has ${lines.length} rows`);
    for (const line of lines) test(...line.split("\t"));
  });
}
