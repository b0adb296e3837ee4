import type { ErrorCode, Result } from "../types.ts";

/** Ends the reading of a line. What it throws is the result, and never leaves `readLine`. */
export function stop(code: ErrorCode, message: string): never {
  throw { kind: "error", code, message } satisfies Result<never>;
}
