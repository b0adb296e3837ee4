// Fails if the tests that wrote `coverage/` ran too few of the library's lines.
const LEAST_PERCENT = 98;
const LIBRARY = /\/(cmdline|convert|internal|numeric|obj|text)\/[\w/]+\.ts$/;

const root = Deno.cwd();
let found = 0;
let hit = 0;
for (const record of Deno.readTextFileSync("coverage/lcov.info").split("end_of_record")) {
  const field = (name: string) => RegExp(`^${name}:(.*)`, "m").exec(record)?.[1] ?? "";
  if (field("SF").replace(root, "").search(LIBRARY) !== 0) continue;
  found += Number(field("LF"));
  hit += Number(field("LH"));
}

const percent = 100 * hit / found;
console.log(`${hit} of ${found} lines ran: ${percent.toFixed(2)}%, and ${LEAST_PERCENT}% must`);
if (!(percent >= LEAST_PERCENT)) Deno.exit(1);
