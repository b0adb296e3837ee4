// The keys of the settings that CmdLine's functions take, for the check of their spelling.
import type { OptionKeys } from "../internal/_options.ts";

export const PARSE_KEYS: OptionKeys = {
  env: ["environment"],
  config: ["configuration"],
  allErrors: [],
};
export const RUN_KEYS: OptionKeys = /* @__PURE__ */ Object.assign({ args: ["argv"] }, PARSE_KEYS);
export const DISPATCH_KEYS: OptionKeys = /* @__PURE__ */ Object.assign({ write: [] }, RUN_KEYS);
