import type { ErrorCode } from "../types.ts";

/** A user's error. It never leaves `readLine`, and is no `Error`, whose stack is slow to make. */
export class UsageError {
  readonly code: ErrorCode;
  readonly message: string;

  constructor(code: ErrorCode, message: string) {
    this.code = code;
    this.message = message;
  }
}

/** Gives up on what is being read. */
export function fail(code: ErrorCode, message: string): never {
  throw new UsageError(code, message);
}

/** Passes a user's error through, and throws anything else again. */
export function asUsageError(thrown: unknown): UsageError {
  if (thrown instanceof UsageError) return thrown;
  throw thrown;
}
