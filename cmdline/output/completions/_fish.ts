import { MARK, REQUEST } from "./_request.ts";
import { type CompletionTables, NONE } from "./_tables.ts";

const SPECIAL_IN_QUOTES = /[\\']/g;

// The steps are those of `_posix.ts`. Tables are lists here, since a `case` in fish is a pattern.
export function fishScript({ name, id, states, meanings, menus }: CompletionTables): string {
  const menuCases = menus.map(({ offers, paths, question }, i) =>
    `    case ${i + 1}
      set paths ${paths}
      set question ${quote(question)}
      set offers ${column(offers, ({ word }) => word)}
      set descriptions ${column(offers, ({ description }) => description)}\n`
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
function ${id}_ask --argument-names question word
  set -l program (commandline -opc)[1]
  string match --quiet -- '~/*' $program; and set program $HOME/(string sub --start 3 -- $program)
  type --query -- $program; or return
  $program ${REQUEST} $question "$word" </dev/null 2>/dev/null |
    string replace --filter --regex -- '^${MARK}' ''
end
function ${id}
  set -l keys ${column(meanings, ({ key }) => key)}
  set -l roles ${column(meanings, ({ role }) => role)}
  set -l targets ${column(meanings, ({ target }) => target)}
  set -l rivals ${column(meanings, ({ rivals }) => rivals.join(" "))}
  set -l levels ${column(states, ({ level }) => level)}
  set -l after_positional ${column(states, ({ afterPositional }) => afterPositional)}
  set -l after_dashes ${column(states, ({ afterDashes }) => afterDashes)}
  set -l menus ${column(states, ({ menu }) => menu)}
  set -l option_menus ${column(states, ({ optionMenu }) => optionMenu)}
  set -l state 1
  set -l role
  set -l target
  set -l prefix
  set -l waiting
  set -l value_menu
  set -l question
  set -l barred
  set -l paths
  set -l offers
  set -l descriptions
  for word in (commandline -opc)[2..]
    if test "$waiting" = value
      set waiting
      continue
    end
    ${id}_option $word
    if test -n "$waiting"; and contains -- "$role" '' command
      and not string match -qr -- '^-[^0-9.]' $word
      test $waiting = list; or set waiting
      continue
    end
    set waiting
    if test "x$word" = x--
      set state $after_dashes[$state]
    else if test "$role" = command; and test $state = $levels[$state]; and test -z "$prefix"
      set state $target
    else if contains -- "$role" value optional list; and test -z "$prefix"
      set waiting $role
      set value_menu $target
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
  string match --quiet -- '-*' "$current"; and test "$waiting" != value; and set waiting
  if test -n "$waiting"
    set menu $value_menu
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
  set -l typed (string sub --start (math (string length -- $prefix) + 1) -- "$current")
  if test -n "$question"
    for answer in (${id}_ask $question (string unescape -- "$typed"))
      printf '%s%s\\n' $prefix $answer
    end
  end
  contains -- "$paths" file directory; or return
  # For a command that it does not know, fish offers paths.
  for path in (complete --do-complete "${id}_path $typed")
    test $paths = file; or string match --quiet --regex -- '/(\\t|$)' $path
    and printf '%s%s\\n' $prefix $path
  end
end
complete -c ${quote(name)} -f -a '(${id})'
`;
}

function column<Item>(items: readonly Item[], field: (item: Item) => string | number): string {
  return items.map(field).map((each) => typeof each === "string" ? quote(each) : each).join(" ");
}

function quote(text: string): string {
  return `'${text.replace(SPECIAL_IN_QUOTES, "\\$&")}'`;
}
