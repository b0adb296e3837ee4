// The part of the scripts that bash and zsh share. It keeps to what bash 3.2 has.
import { type Machine, NONE, type Offer, type State } from "./_machine.ts";

export function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/**
 * The function `<id>_choose`. It is given the words before the cursor, and reads the word at the
 * cursor from `$current`. It sets `$offers`, `$paths`, and `$prefix`: the option, if any, that
 * stands before the value in the current word. `entry` gives a shell's form of an offer.
 */
export function chooser(machine: Machine, entry: (offer: Offer) => string): string {
  const { id } = machine;
  return `${meaningFunction(machine)}
${stateFunction(machine)}
${menuFunction(machine, entry)}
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
${id}_choose() {
  local state=1 level after_positional after_dashes menu option_menu
  local word role target waiting= barred=' '
  for word in "$@"; do
    [[ $waiting ]] && { waiting=; continue; }
    ${id}_state $state
    ${id}_option "$word"
    if [[ $word == -- ]]; then state=$after_dashes
    elif [[ $role == command && $state == "$level" && ! $prefix ]]; then state=$target
    elif [[ $role == value && ! $prefix ]]; then waiting=$target
    elif [[ $role && $role != command ]]; then continue
    elif [[ $level == ${NONE} || $word != -[!0-9.]* ]]; then state=$after_positional
    fi
  done
  ${id}_state $state
  local barred_before=$barred
  ${id}_option "$current"
  if [[ $waiting ]]; then menu=$waiting prefix=
  elif [[ $prefix && $role != command ]]; then menu=$target
  elif [[ $current == -* ]]; then menu=$option_menu prefix=
  else prefix=
  fi
  ${id}_menu $menu
  rivals=$barred_before
}`;
}

function meaningFunction({ id, meanings }: Machine): string {
  const cases = meanings.map(({ key, role, target, rivals }) => {
    const barring = rivals.length > 0 ? ` barred+=${quote(rivals.join(" ") + " ")}` : "";
    return `${quote(key)}) role=${role} target=${target}${barring};;`;
  });
  return caseFunction(`${id}_meaning`, [...cases, "*) role=;;"]);
}

function stateFunction({ id, states }: Machine): string {
  const assignments = (state: State) =>
    `level=${state.level} after_positional=${state.afterPositional} ` +
    `after_dashes=${state.afterDashes} menu=${state.menu} option_menu=${state.optionMenu}`;
  return caseFunction(`${id}_state`, states.map((state, i) => `${i + 1}) ${assignments(state)};;`));
}

function menuFunction({ id, menus }: Machine, entry: (offer: Offer) => string): string {
  const cases = menus.map(({ offers, paths }, i) =>
    `${i + 1}) paths=${paths} offers=(${offers.map(entry).map(quote).join(" ")});;`
  );
  return caseFunction(`${id}_menu`, [...cases, "*) paths=none offers=();;"]);
}

function caseFunction(name: string, cases: readonly string[]): string {
  return `${name}() {\n  case $1 in\n    ${cases.join("\n    ")}\n  esac\n}`;
}
