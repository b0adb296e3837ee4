// Which rows help has, and under which titles.
import { impliedScope, type Scope, visibleCommands } from "../../definition/_scope.ts";
import { builtInOptions, visibleOptions } from "../_options.ts";
import {
  commandRow,
  optionRows,
  positionalRow,
  restRows,
  type Row,
  unknownOptionRows,
  variableRow,
} from "./_rows.ts";

export interface Section {
  readonly title: string;
  readonly rows: readonly Row[];
}

export function sectionsOf(scope: Scope): Section[] {
  const implied = impliedScope(scope);
  // The level whose options and variables are listed: the default command's, unless it is hidden.
  const listed = implied.program.hidden ? scope : implied;
  const sections = new Map<string, Row[]>();
  const add = (title: string, rows: readonly Row[]) => {
    if (!sections.has(title)) sections.set(title, []);
    for (const row of rows) sections.get(title)!.push(row);
  };

  add("Commands", visibleCommands(scope).map(([, command]) => commandRow(scope, command)));
  add("Arguments", scope.positionals.map(({ slot }) => positionalRow(scope, slot)));
  add("Arguments", restRows(scope));

  const options = visibleOptions(listed);
  const firstOwn = scope.slots.length - scope.own.length;
  const inherited = options.filter(({ index }) => index < firstOwn);
  const own = options.filter(({ index }) => index >= firstOwn && index < scope.slots.length);
  const ofDefault = options.filter(({ index }) => index >= scope.slots.length);
  const defaultName = listed.path.slice(scope.path.length).join(" ");
  add("Options", []);
  for (const option of [...own, ...builtInOptions(scope)]) {
    add(option.slot.definition.group || "Options", optionRows(scope, option));
  }
  add("Options", unknownOptionRows(listed));
  add(
    `Options of ${defaultName}, the default command`,
    ofDefault.flatMap((option) => optionRows(listed, option)),
  );
  add("Global options", inherited.flatMap((option) => optionRows(scope, option)));

  for (const variable of listed.active) {
    const { kind, definition: { hidden, group } } = variable.slot;
    if (kind === "variable" && !hidden) {
      add(group || "Environment", [variableRow(listed, variable)]);
    }
  }
  return [...sections].flatMap(([title, rows]) => rows.length > 0 ? { title, rows } : []);
}
