import type { CompletionTables, Offer } from "./_tables.ts";
import { chooser, quote } from "./_posix.ts";

const SPECIAL_TO_DESCRIBE = /[\\:]/g;

export function zshScript(tables: CompletionTables): string {
  const { name, id } = tables;
  return `#compdef ${name}
${chooser(tables, entryOf)}
${id}() {
  local current=\${(Q)PREFIX} program=\${(Q)words[1]}
  local offers answers paths prefix rivals offer shown=() result=1
  ${id}_choose "\${(@Q)words[2,CURRENT-1]}"
  compset -p \${#prefix}
  for offer in "\${offers[@]}"; do
    [[ $rivals == *" $prefix\${offer%%:*} "* ]] || shown+=("$offer")
  done
  _describe value shown && result=0
  compadd -a answers && result=0
  [[ $paths == file ]] && _files && result=0
  [[ $paths == directory ]] && _path_files -/ && result=0
  return result
}
compdef ${id} ${quote(name)}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id}; fi
`;
}

function entryOf({ word, description }: Offer): string {
  const parts = description ? [word, description] : [word];
  return parts.map((text) => text.replace(SPECIAL_TO_DESCRIBE, "\\$&")).join(":");
}
