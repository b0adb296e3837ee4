// Every script is the same small machine. Its state is a scope, or an option in a scope that waits
// for a value; the words before the cursor move it along; each state has its list of offers.
// A definition's text only ever appears inside single quotes, and is never evaluated.
import type { Scope } from "../definition/_scope.ts";
import type { Slot } from "../definition/_slot.ts";
import { plain } from "./_help.ts";

type Offer = [word: string, description: string];

interface State {
  /** Where each word leads. */
  readonly moves: [word: string, state: number][];
  /** Where any other word leads. */
  readonly otherwise: number;
  readonly offers: Offer[];
  /** Whether file names are worth offering too. */
  readonly files: boolean;
}

export const SHELLS: Readonly<Record<string, (name: string, scope: Scope) => string>> = {
  // bash also splits words at = and :. The first is skipped, and the second glued back.
  bash(name, scope) {
    const states = statesOf(scope);
    const id = functionName(name);
    return `${id}() {
  local state=0 word cur words=() offers=()
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD}"; do
    [[ $word == : || $cur == *: ]] && cur+=$word || { words+=("$cur"); cur=$word; }
  done
  for word in "\${words[@]}"; do
    [[ $word == = ]] && continue
${posixMoves(states)}
  done
  case $state in
${
      states.map(({ offers }, i) =>
        `    ${i}) offers=(${offers.map(([word]) => quote(word)).join(" ")});;`
      ).join("\n")
    }
  esac
  COMPREPLY=()
  for word in "\${offers[@]}"; do
    [[ $word == "\${cur#=}"* ]] && printf -v word %q "\${word#"\${cur%"\${cur##*:}"}"}" && COMPREPLY+=("$word")
  done
}
complete -o default -F ${id} ${quote(name)}
`;
  },

  zsh(name, scope) {
    const states = statesOf(scope);
    const id = functionName(name);
    const entry = (offer: Offer) =>
      quote(offer.filter(Boolean).map((text) => text.replace(/[\\:]/g, "\\$&")).join(":"));
    return `#compdef ${name}
${id}() {
  local state=0 word offers=()
  compset -P 1 '-*='
  for word in "\${(@Q)words[2,CURRENT-1]}" \${IPREFIX%=}; do
${posixMoves(states)}
  done
  case $state in
${
      states.map(({ offers, files }, i) =>
        `    ${i}) offers=(${offers.map(entry).join(" ")})${files ? "; _files" : ""};;`
      ).join("\n")
    }
  esac
  _describe value offers
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id}; else compdef ${id} ${quote(name)}; fi
`;
  },

  fish(name, scope) {
    const states = statesOf(scope);
    const id = functionName(name);
    const text = (word: string) => `'${word.replace(/[\\']/g, "\\$&")}'`;
    const moves = states.flatMap(({ moves }, i) =>
      moves.map(([word, to]) => [text(`${i} ${word}`), to])
    );
    return `function ${id}
  set -l moves ${moves.map(([move]) => move).join(" ")}
  set -l targets ${moves.map(([, to]) => to).join(" ")}
  set -l otherwise ${states.map(({ otherwise }) => otherwise).join(" ")}
  set -l state 0
  set -l option (string match -r -- '^-[^=]*(?==)' (commandline -ct))
  for word in (commandline -opc)[2..] $option
    if set -l at (contains -i -- "$state $word" $moves)
      set state $targets[$at]
    else
      set state $otherwise[(math $state + 1)]
    end
  end
  set -l prefix $option=
  switch $state
${
      states.map(({ offers, files }, i) =>
        `    case ${i}\n${
          offers.map((offer) =>
            `      printf '%s%s\\t%s\\n' "$prefix" ${offer.map(text).join(" ")}\n`
          ).join("")
        }${files ? "      __fish_complete_path (commandline -ct)\n" : ""}`
      ).join("")
    }  end
end
complete -c ${text(name)} -f -a '(${id})'
`;
  },
};

function statesOf(scope: Scope, states: State[] = []): State[] {
  const self = states.length;
  const moves: State["moves"] = [];
  const choices = ({ map = {} }: Slot) =>
    Object.keys(map).filter((word) => word === plain(word)).map((word): Offer => [word, ""]);
  const offers = scope.positionals.flatMap(({ slot }) => choices(slot));
  states.push({
    moves,
    otherwise: self,
    offers,
    files: scope.positionals.some(({ slot }) => !slot.map),
  });

  for (const slot of scope.options) {
    const { triggers, description, map } = slot.definition;
    const waits = !slot.flag && !slot.toggle;
    for (const word of triggers!) {
      offers.push([word, plain(description)]);
      if (waits) moves.push([word, states.length]);
    }
    if (waits) {
      states.push({ moves: [], otherwise: self, offers: choices(slot), files: !map });
    }
  }
  for (const [name, command] of scope.commands) {
    offers.push([name, plain(command.program.description)]);
    moves.push([name, states.length]);
    statesOf(command, states);
  }
  return states;
}

function posixMoves(states: readonly State[]): string {
  const cases = states.flatMap(({ moves, otherwise }, i) => [
    ...moves.map(([word, to]) => `      ${quote(`${i} ${word}`)}) state=${to};;\n`),
    `      '${i} '*) state=${otherwise};;\n`,
  ]);
  return `    case "$state $word" in\n${cases.join("")}    esac`;
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function functionName(name: string): string {
  return "_complete_" + name.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}_`);
}
