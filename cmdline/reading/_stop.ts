import type { ErrorCode } from "../types.ts";

/** A user's error. It never leaves `readLine`, and is no `Error`, whose stack is slow to make. */
export class Stop {
  readonly code: ErrorCode;
  readonly message: string;

  constructor(code: ErrorCode, message: string) {
    this.code = code;
    this.message = message;
  }
}

/** Gives up on what is being read. */
export function stop(code: ErrorCode, message: string): never {
  throw new Stop(code, message);
}
