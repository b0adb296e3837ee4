import { show } from "../../../internal/_message.ts";
import { UsageError } from "../_usage_error.ts";

const BLANKS = " \t\n";
// Between double quotes, a backslash before any other character stays.
const ESCAPABLE_IN_DOUBLE_QUOTES = '$`"\\\n';

type State = "unquoted" | "single-quoted" | "double-quoted";

/** The words of a line. If a quote is left open, they are those before it. */
export interface Split {
  readonly words: string[];
  readonly error?: UsageError;
}

/** Splits a line by POSIX quoting rules, with no expansion and no comments. */
export function splitWords(line: string): Split {
  const words: string[] = [];
  let state: State = "unquoted";
  let word: string | undefined;
  let quoteStart = 0;

  for (let i = 0; i < line.length; i++) {
    const char = line[i];
    if (char === "\\" && i + 1 < line.length && isEscapable(line[i + 1], state)) {
      const escaped = line[++i];
      if (escaped !== "\n") word = (word ?? "") + escaped;
    } else if (state !== "unquoted") {
      if (char === line[quoteStart]) state = "unquoted";
      else word += char;
    } else if (char === "'" || char === '"') {
      state = char === "'" ? "single-quoted" : "double-quoted";
      quoteStart = i;
      word ??= "";
    } else if (!BLANKS.includes(char)) {
      word = (word ?? "") + char;
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }

  if (state !== "unquoted") return { words, error: unclosedQuote(line, quoteStart) };
  if (word !== undefined) words.push(word);
  return { words };
}

function isEscapable(char: string, state: State): boolean {
  if (state === "double-quoted") return ESCAPABLE_IN_DOUBLE_QUOTES.includes(char);
  return state === "unquoted";
}

function unclosedQuote(line: string, start: number): UsageError {
  const quoted = show(line.slice(start + 1));
  return new UsageError(
    "unclosed-quote",
    `Unclosed quote ${line[start]} at position ${start}: ${quoted}`,
  );
}
