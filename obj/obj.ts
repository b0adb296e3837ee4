export { clone } from "./clone.ts";
export { get, has } from "./path/read.ts";
export { formatPath, parsePath } from "./path/syntax.ts";
export type { Path } from "./path/types.ts";
export { copyWith, remove, set } from "./path/write.ts";
