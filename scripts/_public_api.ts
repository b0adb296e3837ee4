// What the entry points export, as the compiler sees it.
// deno-lint-ignore-file no-explicit-any
import { requireTool } from "./_generated.ts";
import { entryPoints } from "./_package.ts";

// TypeScript 7 has no stable API for scripts.
export const ts = requireTool("typescript-5");
const { Alias, Module, Property, Method, Variable } = ts.SymbolFlags;

const program = ts.createProgram(entryPoints.map(({ path }) => path), {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
});
export const checker = program.getTypeChecker();

/** An export, or a member of a namespace, of a constant object or of an interface. */
export interface PublicName {
  readonly entryPoint: { name: string; path: string };
  /** Such as `["Num", "Ratio", "add"]`. */
  readonly keys: string[];
  /** The symbol that declares it, behind any re-exports. */
  readonly symbol: any;
  /** Its meanings, as TypeScript's `SymbolFlags`. */
  readonly flags: number;
}

const visited = new Set<unknown>();

/** Members are listed the first time that their owner is met, so the root comes last. */
export const publicNames: PublicName[] = [...entryPoints].reverse().flatMap((entryPoint) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entryPoint.path));
  return namesOf(checker.getExportsOfModule(module), entryPoint, []);
});

function namesOf(
  symbols: any[],
  entryPoint: PublicName["entryPoint"],
  owner: string[],
): PublicName[] {
  return symbols.flatMap((exported) => {
    // A name that is a type and also a namespace is an alias with a meaning of its own.
    let symbol = exported;
    let flags = exported.flags;
    while (symbol.flags & Alias) {
      symbol = checker.getImmediateAliasedSymbol(symbol);
      flags |= symbol.flags;
    }
    const keys = [...owner, exported.name];
    // Such a namespace only repeats members that have a name of their own.
    if (exported.declarations?.some(isTypeOnlyNamespace)) {
      return [{ entryPoint, keys, symbol, flags: ts.SymbolFlags.TypeAlias }];
    }
    return [
      { entryPoint, keys, symbol, flags },
      ...namesOf(unvisitedMembers(symbol), entryPoint, keys),
    ];
  });
}

function isTypeOnlyNamespace(node: any): boolean {
  return ts.isNamespaceExport(node) && node.parent.isTypeOnly;
}

function unvisitedMembers(symbol: any): any[] {
  if (visited.has(symbol) || symbol.flags & (Property | Method)) return [];
  visited.add(symbol);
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
