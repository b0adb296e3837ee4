// The keys that a configuration may have. All commands share its top level, and each may have a
// section under its name.
import { show } from "../../../internal/_message.ts";
import { formatPath } from "../../../internal/path/_syntax.ts";
import type { Scope } from "../../definition/_scope.ts";
import type { Slot } from "../../definition/_slot.ts";
import { hasSecrets } from "../_secrets.ts";
import { type ParseState, report } from "../_state.ts";
import { suggest } from "../_suggest.ts";
import { UsageError } from "../_usage_error.ts";

type Keys = Slot["keys"];

/** The whole configuration, or the part of it under the names of commands. */
export interface Section {
  readonly keys: Keys;
  readonly content: object;
}

/** A key in the tree of all that are allowed. */
interface KeyNode {
  readonly children: Map<string, KeyNode>;
  /** The key, which is a number if it is an index. */
  readonly key: string | number;
  /** Whether some slot has its value here. What is inside that value is the slot's business. */
  holdsValue: boolean;
  /** The command whose section is here. */
  command?: Scope;
  /** Whether it may be suggested. */
  isVisible: boolean;
}

// Made when a level first meets a section of its own, and kept for as long as the program.
const trees = /* @__PURE__ */ new WeakMap<Scope, KeyNode>();

/** Refuses each key that nothing in the program reads. */
export function checkKeys(state: ParseState, config: object): void {
  checkNode(state, treeOf(state.root), [], config);
}

/** The sections that hold values for the command at `path`, the innermost first. */
export function sectionsOf(root: Scope, path: readonly string[], config: object): Section[] {
  const sections: Section[] = [{ keys: [], content: config }];
  let level = root;
  for (const name of path) {
    const { keys, content: outer } = sections[0];
    const { command } = treeOf(level).children.get(name)!;
    const content = Object.hasOwn(outer, name) && (outer as Record<string, unknown>)[name];
    if (!command || !isRecord(content)) break;
    sections.unshift({ keys: [...keys, name], content });
    level = command;
  }
  return sections;
}

/** Whether a value is an object of keys and values, and not an array, a map or a promise. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  const tag = Object.prototype.toString.call(value);
  return tag === "[object Object]" || tag === "[object Module]";
}

export function showKey(keys: Keys): string {
  return show(formatPath(keys));
}

function treeOf(scope: Scope): KeyNode {
  if (!trees.has(scope)) trees.set(scope, buildTree(scope));
  return trees.get(scope)!;
}

function buildTree(scope: Scope): KeyNode {
  const top = emptyNode("");
  for (const { slot } of scope.active) addSlot(top, slot, true);
  addCommands(top, scope, true);
  // Editors look there for a file's schema.
  childOf(top, "$schema").holdsValue = true;
  for (const [name, command] of scope.commands) {
    if (top.children.has(name)) continue;
    Object.assign(childOf(top, name), { command, isVisible: !command.program.hidden });
  }
  return top;
}

function addCommands(top: KeyNode, scope: Scope, isVisible: boolean): void {
  for (const command of scope.commands.values()) {
    const isShown = isVisible && !command.program.hidden;
    for (const slot of command.own) addSlot(top, slot, isShown);
    addCommands(top, command, isShown);
  }
}

function addSlot(top: KeyNode, { keys, definition }: Slot, isVisible: boolean): void {
  let node = top;
  for (const key of keys) {
    node = childOf(node, key);
    node.isVisible ||= isVisible && !definition.hidden;
  }
  node.holdsValue = true;
}

function childOf({ children }: KeyNode, key: string | number): KeyNode {
  const child = children.get(String(key)) ?? emptyNode(key);
  children.set(String(key), child);
  return child;
}

function emptyNode(key: string | number): KeyNode {
  return { children: new Map(), key, holdsValue: false, isVisible: false };
}

// This goes only as deep as the program's commands and targets, whatever the configuration holds.
function checkNode(state: ParseState, node: KeyNode, keys: Keys, content: object): void {
  for (const [key, value] of Object.entries(content)) {
    if (state.hasFailed) return;
    const child = node.children.get(key);
    if (!child) report(state, unknownKey(node, keys, key));
    if (!child || child.holdsValue || value === undefined || value === null) continue;
    const inner = [...keys, child.key];
    if (isRecord(value) || (Array.isArray(value) && !child.command)) {
      checkNode(state, child.command ? treeOf(child.command) : child, inner, value);
    } else {
      const shown = hasSecrets(state.root) ? "" : ` ${show(value)}`;
      const problem = `Invalid value${shown} for the configuration key ${showKey(inner)}`;
      report(state, new UsageError("invalid-value", `${problem}: expected an object`));
    }
  }
}

function unknownKey({ children }: KeyNode, keys: Keys, key: string): UsageError {
  const visible = [...children].filter(([, node]) => node.isVisible).map(([name]) => name);
  const [head] = key.split(/[. ]/, 1);
  const isFlattened = children.get(head)?.holdsValue === false;
  const hint = isFlattened ? `. Write it as an object under ${show(head)}` : suggest(key, visible);
  const shown = keys.length === 0 ? show(key) : showKey([...keys, key]);
  return new UsageError("invalid-config", `Unknown configuration key ${shown}${hint}`);
}
