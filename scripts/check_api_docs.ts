// An editor shows only the JSDoc. So this fails if a public function or method has no example, if
// it throws what its doc does not name, or if a look-alike does not name another at once.
// With arguments, it checks only the files whose path starts with one of them.
// deno-lint-ignore-file no-explicit-any
import { relative } from "node:path";
import { Bulk, Exact, makeInt, Random } from "../mod.ts";
import { checker, type PublicName, publicNames, ts } from "./_public_api.ts";

/** A value for each interface whose methods no exported constant has. */
const INSTANCES: Record<string, any> = {
  "Random.Stream": Random.create(1),
  "Random.Generator": Random.create(1),
  "Bulk.Workspace": Bulk.workspace(64),
  "StrongType": makeInt(0, 0),
};

/** These would end this process. */
const NOT_TO_CALL = ["CmdLine.run", "CmdLine.dispatch"];

const HARD_NUMBERS = [1, 0, -1, 0.5, NaN, 1e300];
const RATIO = { numerator: 0n, denominator: 1n };
const hardValues = () => [...HARD_NUMBERS, 0n, -1n, "", "a[", [], [1, NaN], {}, RATIO];
const MOST_ARGUMENTS = 3;

const NAME_OF_ANOTHER = /\b(Exact|Num|Bulk|Ratio|Complex|BigInt)\.\w|\/(number|convert)\b/;

// Hundreds of thousands of errors are drawn, and their stacks would take most of the time.
Error.stackTraceLimit = 0;

const faults = new Set<string>();
for (const name of publicNames) {
  const file = relative(".", name.symbol.declarations?.[0].getSourceFile().fileName ?? ".");
  const isChosen = Deno.args.length === 0 || Deno.args.some((path) => file.startsWith(path));
  if (!isChosen) continue;
  for (const fault of await faultsOf(name)) faults.add(`${file}: ${name.symbol.name} ${fault}`);
}
for (const fault of [...faults].sort()) console.error(fault);
console.log(`${faults.size} faults in the docs of ${publicNames.length} public names`);
Deno.exitCode = faults.size > 0 ? 1 : 0;

async function faultsOf(name: PublicName): Promise<string[]> {
  const { symbol, keys } = name;
  const value = await valueOf(name);
  if (typeof value !== "function" && !(symbol.flags & ts.SymbolFlags.Method)) return [];

  const tags: any[] = symbol.getJsDocTags(checker);
  const textOf = (tagName: string) =>
    tags.filter((tag) => tag.name === tagName).map((tag) => ts.displayPartsToString(tag.text));
  const faults = [];
  if (!textOf("example").some((example) => /\bassert\w*\(/.test(example))) {
    faults.push("needs an @example that asserts");
  }
  if (typeof value === "function" && !NOT_TO_CALL.includes(keys.join("."))) {
    const said = textOf("throws").join();
    const unsaid = errorsOf(value as any, symbol).filter((error) => !said.includes(error));
    faults.push(...unsaid.map((error) => `needs @throws {${error}}`));
  }
  if (isLookAlike(name) && !NAME_OF_ANOTHER.test(firstSentenceOf(symbol))) {
    faults.push("needs a first sentence that names a look-alike");
  }
  return faults;
}

async function valueOf({ entryPoint, keys }: PublicName): Promise<unknown> {
  const ownerKeys = keys.slice(0, -1);
  const module = await import(`../${entryPoint.path}`);
  const owner = INSTANCES[ownerKeys.join(".")] ??
    ownerKeys.reduce((value, key) => value?.[key], module);
  const value = owner?.[keys.at(-1)!];
  return typeof value === "function" ? value.bind(owner) : value;
}

/**
 * The classes of error that hard arguments draw from a function. A `TypeError` for an argument of
 * the wrong kind is the rule everywhere, so it counts only where throwing is the function's job.
 */
function errorsOf(call: (...args: unknown[]) => unknown, symbol: any): string[] {
  const signatures: any[] = checker.getTypeOfSymbol(symbol).getCallSignatures();
  const count = Math.max(
    ...signatures.map((each) => checker.getExpandedParameters(each)[0].length),
  );
  const errors = new Set<string>();
  for (const args of tuplesOf(Math.min(count, MOST_ARGUMENTS))) {
    try {
      call(...args);
    } catch (error) {
      if (error instanceof Error) errors.add(error.name);
    }
  }
  if (!/^strict|OrThrow$/.test(symbol.name)) errors.delete("TypeError");
  return [...errors];
}

/** Every list of up to `length` hard values. */
function* tuplesOf(length: number): Generator<unknown[]> {
  yield [];
  if (length <= 0) return;
  for (const rest of tuplesOf(length - 1)) {
    for (const first of hardValues()) yield [first, ...rest];
  }
}

/** Whether a function shares its name with one of `Exact`, where the choice costs cents. */
function isLookAlike({ symbol, keys }: PublicName): boolean {
  const name = keys.at(-1)!;
  if (symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Property)) return false;
  return name in Exact &&
    publicNames.some((other) => other.keys.at(-1) === name && other.symbol !== symbol);
}

function firstSentenceOf(symbol: any): string {
  return ts.displayPartsToString(symbol.getDocumentationComment(checker)).split(/\.\s/)[0];
}
