import type { CompletionTables } from "./_tables.ts";
import { chooser, quote } from "./_posix.ts";

// The words come from COMP_LINE, because each version of bash splits COMP_WORDS in its own way.
// bash replaces only the end of a word, after an open quote or a character such as = or :, so
// `kept` counts the characters before that. It completes paths itself when there is no reply.
export function bashScript(tables: CompletionTables): string {
  const { name, id } = tables;
  return `${chooser(tables, ({ word }) => word)}
# Splits the line before the cursor into words and current, without their quotes.
${id}_split() {
  local line=\${COMP_LINE:0:$COMP_POINT} i char in_word= before_quote
  for ((i = 0; i < \${#line}; i++)); do
    char=\${line:$i:1}
    if [[ $char == '\\' && $quote != "'" ]]; then
      i=$((i + 1))
      [[ $quote && \${line:$i:1} != [\\$\\\`\\"\\\\] ]] && current+=$char
      current+=\${line:$i:1} in_word=1
    elif [[ $quote ]]; then
      if [[ $char == "$quote" ]]; then quote= kept=$before_quote; else current+=$char; fi
    elif [[ $char == [\\'\\"] ]]; then
      quote=$char before_quote=$kept kept=\${#current} in_word=1
    elif [[ $char == [\\<\\>] ]]; then
      redirects=1 current= kept=0 in_word=
    elif [[ $char != [[:space:]] ]]; then
      current+=$char in_word=1
      [[ $COMP_WORDBREAKS == *"$char"* ]] && kept=\${#current}
      [[ $COMP_WORDBREAKS == *"$char"* && $char == [@$] ]] && kept=$((kept - 1))
    elif [[ $in_word ]]; then
      [[ $redirects ]] || words+=("$current")
      redirects= current= kept=0 in_word=
    fi
  done
}
${id}() {
  local words=() current= quote= kept=0 redirects= offers answers paths prefix rivals offer reply
  COMPREPLY=()
  ${id}_split
  [[ $redirects ]] && return
  local program=\${words[0]-}
  ${id}_choose "\${words[@]:1}"
  for offer in \${offers[@]+"\${offers[@]}"} \${answers[@]+"\${answers[@]}"}; do
    reply=$prefix$offer
    [[ $reply == "$current"* && $rivals != *" $reply "* ]] || continue
    reply=\${reply:$kept}
    case $quote in
      "'") reply=$(printf '%s\\n' "$reply" | sed "s/'/'\\\\\\\\''/g");;
      '"') reply=$(printf '%s\\n' "$reply" | sed 's/[$\`"\\\\]/\\\\&/g; s/!/"\\\\!"/g');;
      *) [[ $reply ]] && printf -v reply %q "$reply";;
    esac
    # bash closes the quote itself, unless the reply already ends in one.
    [[ $quote && $reply == *"$quote" ]] && reply+=$quote
    COMPREPLY+=("$reply")
  done
  [[ \${#COMPREPLY[@]} -gt 0 || $paths == file ]] && return
  if ! type compopt &>/dev/null; then
    # bash 3.2 cannot turn paths off, but two blank replies leave the word as it is.
    [[ $paths == none ]] && COMPREPLY=('' ' ')
  elif [[ $paths == directory ]]; then compopt +o default -o dirnames 2>/dev/null
  else compopt +o default 2>/dev/null
  fi
  return 0
}
complete -o default -F ${id} ${quote(name)}
`;
}
