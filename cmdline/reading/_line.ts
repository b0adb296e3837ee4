import { refuseKind } from "../../internal/_message.ts";
import type { Scope } from "../definition/_scope.ts";
import type { ErrorCode } from "../types.ts";
import { assemble, type Layers } from "./layers/_assemble.ts";
import { awaitsCommand, missingCommand, readCommand } from "./words/_commands.ts";
import { readOption } from "./words/_options.ts";
import { readHeldBack, readPositional } from "./words/_positionals.ts";
import { isSkimming, noteFailure, peek, type Reading, startReading } from "./words/_reading.ts";
import { splitWords } from "./words/_split.ts";

/** What a line comes to. `scope` is the level whose help is wanted, or would explain the error. */
export type Ending =
  | { readonly kind: "ok"; readonly value: object }
  | { readonly kind: "version"; readonly text: string }
  | { readonly kind: "help"; readonly scope: Scope }
  | {
    readonly kind: "error";
    readonly code: ErrorCode;
    readonly message: string;
    readonly scope: Scope;
  };

/** Reads a line. Only a programmer's mistake throws. */
export function readLine(root: Scope, line: string | readonly string[], layers: Layers): Ending {
  const reading = begin(root, line);
  readWords(reading);
  if (!isSkimming(reading)) {
    try {
      return { kind: "ok", value: finish(root, reading, layers) };
    } catch (thrown) {
      noteFailure(reading, thrown);
    }
  }

  const { request, failure, scope, implied } = reading;
  if (request === "version") {
    return { kind: "version", text: scope.program.version || implied.program.version! };
  }
  if (request || !failure) return { kind: "help", scope };
  const { code, message } = failure.error;
  return { kind: "error", code, message, scope: failure.scope };
}

function begin(root: Scope, line: string | readonly string[]): Reading {
  if (Array.isArray(line)) return startReading(root, line);
  if (typeof line !== "string") refuseKind("read", line, "a string or an array");
  const { words, error } = splitWords(line);
  const reading = startReading(root, words);
  if (error) noteFailure(reading, error, root);
  return reading;
}

function readWords(reading: Reading): void {
  while (reading.next < reading.words.length && reading.request !== "version") {
    const word = peek(reading)!;
    reading.next++;
    try {
      readWord(reading, word);
    } catch (thrown) {
      noteFailure(reading, thrown);
    }
  }
}

function readWord(reading: Reading, word: string): void {
  if (reading.optionsEnded) {
    readPositional(reading, word);
  } else if (word === "--") {
    // A package manager forwards its own `--`, which ends nothing where only a command can follow.
    reading.optionsEnded = !awaitsCommand(reading);
  } else if (!readOption(reading, word) && !readCommand(reading, word)) {
    readPositional(reading, word);
  }
}

function finish(root: Scope, reading: Reading, layers: Layers): object {
  const scope = reading.implied;
  if (scope.commands.size > 0 && scope.positionals.length === 0) throw missingCommand(scope);
  readHeldBack(reading);
  return assemble(root, scope, reading.givens, layers);
}
