import { show } from "../../internal/_message.ts";
import { stop } from "./_stop.ts";

/** The words of a line by POSIX quoting rules, with no expansion and no comments. */
export function splitWords(line: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote = "";
  let opened = 0;
  for (let i = 0; i < line.length; i++) {
    let text = line[i];
    if (text === "\\" && quote !== "'" && (quote ? /[$`"\\\n]/ : /[^]/).test(line.charAt(i + 1))) {
      text = line[++i];
      if (text === "\n") continue;
    } else if (quote ? text === quote : text === "'" || text === '"') {
      quote = quote ? "" : text;
      opened = i;
      text = "";
    } else if (!quote && " \t\n".includes(text)) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    word = (word ?? "") + text;
  }
  if (quote) {
    stop(
      "unclosed-quote",
      `Unclosed quote ${quote} at position ${opened}: ${show(line.slice(opened + 1))}`,
    );
  }
  if (word !== undefined) words.push(word);
  return words;
}
