import { type Machine, NONE } from "./_machine.ts";

const SPECIAL_IN_QUOTES = /[\\']/g;

// The steps are those of `_posix.ts`. Tables are lists here, since a `case` in fish is a pattern.
export function fishScript({ name, id, states, meanings, menus }: Machine): string {
  const menuCases = menus.map(({ offers, paths }, i) =>
    `    case ${i + 1}
      set paths ${paths}
      set offers ${listOf(offers, ({ word }) => word)}
      set descriptions ${listOf(offers, ({ description }) => description)}\n`
  );
  return `function ${id}_meaning --no-scope-shadowing --argument-names key
  set role ''
  set -l at (contains --index -- $key $keys); or return
  set role $roles[$at]
  set target $targets[$at]
  set --append barred (string split --no-empty -- ' ' $rivals[$at])
  return 0
end
# Reads a word as an option or a cluster. Sets prefix to what stands before its value.
function ${id}_option --no-scope-shadowing --argument-names option
  set prefix ''
  ${id}_meaning "$levels[$state] $option"; and return
  set -l name (string split --max 1 -- = $option)[1]
  ${id}_meaning "$levels[$state] $name"; and set prefix "$name="; and return
  string match --quiet --regex -- '^-[^-]' $option; or return
  set -l rest (string split -- '' $option)[2..]
  set -l taken -
  while set --query rest[1]
    ${id}_meaning "$levels[$state] -$rest[1]"; or return
    set taken "$taken$rest[1]"
    set --erase rest[1]
    test $role = flag; and continue
    set --query rest[1]; and set prefix $taken
    test "x$rest[1]" = x=; and set prefix "$taken="
    return
  end
end
function ${id}
  set -l keys ${listOf(meanings, ({ key }) => key)}
  set -l roles ${listOf(meanings, ({ role }) => role)}
  set -l targets ${listOf(meanings, ({ target }) => target)}
  set -l rivals ${listOf(meanings, ({ rivals }) => rivals.join(" "))}
  set -l levels ${listOf(states, ({ level }) => level)}
  set -l after_positional ${listOf(states, ({ afterPositional }) => afterPositional)}
  set -l after_dashes ${listOf(states, ({ afterDashes }) => afterDashes)}
  set -l menus ${listOf(states, ({ menu }) => menu)}
  set -l option_menus ${listOf(states, ({ optionMenu }) => optionMenu)}
  set -l state 1
  set -l role
  set -l target
  set -l prefix
  set -l waiting
  set -l barred
  set -l paths
  set -l offers
  set -l descriptions
  for word in (commandline -opc)[2..]
    set --query waiting[1]; and set waiting; and continue
    ${id}_option $word
    if test "x$word" = x--
      set state $after_dashes[$state]
    else if test "$role" = command; and test $state = $levels[$state]; and test -z "$prefix"
      set state $target
    else if test "$role" = value; and test -z "$prefix"
      set waiting $target
    else if test -n "$role"; and test $role != command
      continue
    else if test $levels[$state] = ${NONE}; or not string match -qr -- '^-[^0-9.]' $word
      set state $after_positional[$state]
    end
  end
  set -l current (commandline -ct)
  set -l barred_before $barred
  set -l menu $menus[$state]
  ${id}_option "$current"
  if set --query waiting[1]
    set menu $waiting
    set prefix ''
  else if test -n "$prefix"; and test $role != command
    set menu $target
  else
    string match --quiet -- '-*' "$current"; and set menu $option_menus[$state]
    set prefix ''
  end
  switch $menu
${menuCases.join("")}  end
  for offer in $offers
    contains -- "$prefix$offer" $barred_before
    or printf '%s%s\\t%s\\n' $prefix $offer $descriptions[1]
    set --erase descriptions[1]
  end
  contains -- "$paths" file directory; or return
  # For a command that it does not know, fish offers paths.
  set -l typed (string sub --start (math (string length -- $prefix) + 1) -- "$current")
  for path in (complete --do-complete "${id}_path $typed")
    test $paths = file; or string match --quiet --regex -- '/(\\t|$)' $path
    and printf '%s%s\\n' $prefix $path
  end
end
complete -c ${quote(name)} -f -a '(${id})'
`;
}

function listOf<Item>(items: readonly Item[], field: (item: Item) => string | number): string {
  return items.map(field).map((each) => typeof each === "string" ? quote(each) : each).join(" ");
}

function quote(text: string): string {
  return `'${text.replace(SPECIAL_IN_QUOTES, "\\$&")}'`;
}
