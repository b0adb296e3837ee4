// Lists what each entry point exports, so that no name can come or go unnoticed.
// deno-lint-ignore-file no-explicit-any
import { requireTool, writeOrCheck } from "./_generated.ts";
import { entryPoints } from "./_package.ts";

// TypeScript 7 has no stable API for scripts.
const ts = requireTool("typescript-5");
const { Alias, Module, Property, Method, Type, Value, Variable } = ts.SymbolFlags;

const program = ts.createProgram(entryPoints.map(({ path }) => path), {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
});
const checker = program.getTypeChecker();
const listed = new Set<unknown>();

// The root comes last, so that members are listed under their own entry point.
const lines = [...entryPoints].reverse().flatMap(({ name, path }) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(path));
  return namesOf(checker.getExportsOfModule(module)).sort().map((line) => `${name} ${line}`);
});
writeOrCheck("public_names.txt", lines.join("\n") + "\n");

function namesOf(symbols: any[], prefix = ""): string[] {
  return symbols.flatMap((symbol) => {
    // A name that is a type and also a namespace is an alias with a meaning of its own.
    let target = symbol;
    let flags = symbol.flags;
    while (target.flags & Alias) {
      target = checker.getImmediateAliasedSymbol(target);
      flags |= target.flags;
    }
    const name = prefix + symbol.name;
    // Such a namespace only repeats members that have a name of their own.
    if (symbol.declarations?.some(isTypeOnlyNamespace)) return [`${name} (type)`];
    return [
      ...flags & Type ? [`${name} (type)`] : [],
      ...flags & Value ? [name] : [],
      ...namesOf(unlistedMembers(target), name + "."),
    ];
  });
}

function isTypeOnlyNamespace(node: any): boolean {
  return ts.isNamespaceExport(node) && node.parent.isTypeOnly;
}

// The members of a namespace, of a constant object or of an interface, the first time it is met.
function unlistedMembers(symbol: any): any[] {
  if (listed.has(symbol) || symbol.flags & (Property | Method)) return [];
  listed.add(symbol);
  if (symbol.flags & Module) return checker.getExportsOfModule(symbol);
  const type = symbol.flags & Variable
    ? checker.getTypeOfSymbol(symbol)
    : checker.getDeclaredTypeOfSymbol(symbol);
  return checker.getPropertiesOfType(type).filter((member: any) =>
    member.declarations?.some((node: any) =>
      !program.isSourceFileDefaultLibrary(node.getSourceFile())
    ) && !/^(~|__@)/.test(member.name)
  );
}
