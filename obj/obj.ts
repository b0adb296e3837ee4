export { CLONE } from "../internal/_clone_key.ts";
export { clone, type CloneOptions } from "./clone.ts";
export { copyWith } from "./path/copy_with.ts";
export { get, has } from "./path/read.ts";
export { strictGet, strictSet } from "./path/strict.ts";
export type { KnownPath, StrictValueAt, WritablePath } from "./path/strict_types.ts";
export { formatPath, parsePath } from "../internal/path/_syntax.ts";
export type { Path, Settable, ValueAt } from "./path/types.ts";
export { remove, set } from "./path/write.ts";
