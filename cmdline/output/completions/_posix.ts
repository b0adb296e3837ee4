// The part of the scripts that bash and zsh share. It keeps to what bash 3.2 has.
import { MARK, REQUEST } from "./_request.ts";
import { type CompletionTables, NONE, type Offer, type State } from "./_tables.ts";

export function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/**
 * The function `<id>_choose`. It is given the words before the cursor, and reads the word at the
 * cursor from `$current`. It sets `$offers`, `$paths`, the `$answers` of the tool `$program`, and
 * `$prefix`: the option, if any, that stands before the value in the current word. `entry` gives a
 * shell's form of an offer.
 */
export function chooser(tables: CompletionTables, entry: (offer: Offer) => string): string {
  const { id } = tables;
  return `${meaningFunction(tables)}
${stateFunction(tables)}
${menuFunction(tables, entry)}
# Reads a word as an option or a cluster. Sets prefix to what stands before its value.
${id}_option() {
  local name=\${1%%=*} i=1
  prefix=
  ${id}_meaning "$level $1"
  [[ $role ]] && return
  ${id}_meaning "$level $name"
  [[ $role ]] && { prefix=$name=; return; }
  [[ $1 == -[!-]* ]] || return
  while (( i < \${#1} )); do
    ${id}_meaning "$level -\${1:$i:1}"
    i=$((i + 1))
    [[ $role == flag ]] && continue
    [[ $role && \${1:$i:1} == '=' ]] && i=$((i + 1))
    [[ $role && ( $i -lt \${#1} || $1 == *= ) ]] && prefix=\${1:0:$i}
    return
  done
}
# Runs the tool as the user named it. Only eval finds an alias, and it is given only a plain word.
${id}_run() {
  case $program in
    '~/'*) "$HOME/\${program#??}" "$@";;
    *[!A-Za-z0-9_.-]*) "$program" "$@";;
    *) eval "$program"' "$@"';;
  esac
}
${id}_ask() {
  local line
  while IFS= read -r line; do
    [[ $line == ${MARK}* ]] && answers+=("\${line#${MARK}}")
  done <<< "$(${id}_run ${REQUEST} "$@" </dev/null 2>/dev/null)"
}
${id}_choose() {
  local state=1 level after_positional after_dashes menu option_menu question=
  local word role target waiting= value_menu barred=' '
  for word in "$@"; do
    [[ $waiting == value ]] && { waiting=; continue; }
    ${id}_state $state
    ${id}_option "$word"
    if [[ $waiting && $word != -[!0-9.]* && ( ! $role || $role == command ) ]]; then
      [[ $waiting == list ]] || waiting=
      continue
    fi
    waiting=
    if [[ $word == -- ]]; then state=$after_dashes
    elif [[ $role == command && $state == "$level" && ! $prefix ]]; then state=$target
    elif [[ ( $role == value || $role == optional || $role == list ) && ! $prefix ]]; then
      waiting=$role value_menu=$target
    elif [[ $role && $role != command ]]; then continue
    elif [[ $level == ${NONE} || $word != -[!0-9.]* ]]; then state=$after_positional
    fi
  done
  ${id}_state $state
  local barred_before=$barred
  ${id}_option "$current"
  if [[ $waiting == value || ( $waiting && $current != -* ) ]]; then menu=$value_menu prefix=
  elif [[ $prefix && $role != command ]]; then menu=$target
  elif [[ $current == -* ]]; then menu=$option_menu prefix=
  else prefix=
  fi
  ${id}_menu $menu
  rivals=$barred_before answers=()
  [[ $question ]] && ${id}_ask "$question" "\${current:\${#prefix}}"
}`;
}

function meaningFunction({ id, meanings }: CompletionTables): string {
  const cases = meanings.map(({ key, role, target, rivals }) => {
    const barring = rivals.length > 0 ? ` barred+=${quote(rivals.join(" ") + " ")}` : "";
    return `${quote(key)}) role=${role} target=${target}${barring};;`;
  });
  return caseFunction(`${id}_meaning`, [...cases, "*) role=;;"]);
}

function stateFunction({ id, states }: CompletionTables): string {
  const assignments = (state: State) =>
    `level=${state.level} after_positional=${state.afterPositional} ` +
    `after_dashes=${state.afterDashes} menu=${state.menu} option_menu=${state.optionMenu}`;
  return caseFunction(`${id}_state`, states.map((state, i) => `${i + 1}) ${assignments(state)};;`));
}

function menuFunction({ id, menus }: CompletionTables, entry: (offer: Offer) => string): string {
  const cases = menus.map(({ offers, paths, question }, i) => {
    const entries = offers.map(entry).map(quote).join(" ");
    return `${i + 1}) paths=${paths} question=${quote(question)} offers=(${entries});;`;
  });
  return caseFunction(`${id}_menu`, [...cases, "*) paths=none offers=();;"]);
}

function caseFunction(name: string, cases: readonly string[]): string {
  return `${name}() {\n  case $1 in\n    ${cases.join("\n    ")}\n  esac\n}`;
}
