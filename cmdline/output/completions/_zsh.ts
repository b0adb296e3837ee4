import type { Machine, Offer } from "./_machine.ts";
import { chooser, quote } from "./_posix.ts";

const SPECIAL_TO_DESCRIBE = /[\\:]/g;

export function zshScript(machine: Machine): string {
  const { name, id } = machine;
  return `#compdef ${name}
${chooser(machine, entryOf)}
${id}() {
  local current=\${(Q)PREFIX} offers paths prefix rivals offer shown=() result=1
  ${id}_choose "\${(@Q)words[2,CURRENT-1]}"
  compset -p \${#prefix}
  for offer in "\${offers[@]}"; do
    [[ $rivals == *" $prefix\${offer%%:*} "* ]] || shown+=("$offer")
  done
  _describe value shown && result=0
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
