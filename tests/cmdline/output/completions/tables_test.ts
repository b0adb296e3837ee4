import { CmdLine } from "@plumbline/std";
import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { inTempFolder, isInstalled, runProgram } from "../../../support/process.ts";

// If a shell ran any of these, a file named `ran` would appear.
const AWKWARD = ["it's", "$(touch ran)", "`touch ran`", 'say "hi"', "a:b", "back\\slash", "*"];
const DESCRIPTION = `It's "odd": $(touch ran) \`touch ran\` (touch ran) \\`;

const add = CmdLine.Options.parse([{ triggers: ["--track"], type: "none" }], {
  positionals: [{ name: "kind", map: { fetch: 1, push: 2 } }],
});
const options = CmdLine.Options.parse([
  { triggers: ["-m", "--mode"], map: { fast: 1, safe: 2 }, description: DESCRIPTION },
  { triggers: ["--odd"], map: Object.fromEntries(AWKWARD.map((word) => [word, 1])) },
  { triggers: ["--name"], type: "string" },
  { triggers: ["--secret"], type: "none", hidden: true },
], {
  name: "my-tool",
  commands: {
    remote: CmdLine.Options.parse([], { description: DESCRIPTION, commands: { add } }),
    "db:reset": add,
    "secret-command": CmdLine.Options.parse([], { hidden: true }),
  },
});

// Each loads the script in its shell and prints the offers for the line in $LINE, one a line.
const DRIVERS = {
  bash: `
    source ./script
    spaced=\${LINE//=/ = }; read -ra COMP_WORDS <<< "\${spaced//:/ : }"
    [[ $LINE == *' ' ]] && COMP_WORDS+=('')
    COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)) COMP_LINE=$LINE COMP_POINT=\${#LINE}
    read -r _ _ _ _ completer _ < <(complete -p my-tool)
    $completer
    for offer in "\${COMPREPLY[@]}"; do eval "printf '%s\\n' $offer"; done`,
  // zsh completes only at a terminal, so it gets one, with `compadd` wrapped to record its matches.
  zsh: `
    cat > setup <<'END'
      autoload -U compinit; compinit -u -D; source ./script
      compadd() {
        if [[ \${@[1,(i)(-|--)]} != *-(O|A|D)\\ * ]]; then
          local -a found; builtin compadd -O found "$@"; print -rl -- $found >> offers
        fi
        builtin compadd "$@"
      }
      tab() { zle complete-word; echo DONE }; zle -N tab; bindkey '^I' tab
END
    zmodload zsh/zpty; touch offers
    zpty shell zsh -f -i
    zpty -w shell 'source ./setup; echo RE""ADY'; zpty -r shell seen '*READY*'
    zpty -w -n shell "$LINE"$'\\t'; zpty -r shell seen '*DONE*'
    zpty -d shell; cat offers`,
  fish: `source ./script; complete -C "$LINE"`,
};

for (const [shell, driver] of Object.entries(DRIVERS)) {
  const run = (line) =>
    inTempFolder((cwd) => {
      Deno.writeTextFileSync(`${cwd}/script`, CmdLine.completions(options, shell));
      const { stdout, stderr } = runProgram(shell, ["-c", driver], {
        cwd,
        env: { LINE: line, HOME: cwd, TERM: "xterm" },
      });
      assertEquals([stderr, [...Deno.readDirSync(cwd)].some(({ name }) => name === "ran")], [
        "",
        false,
      ]);
      return stdout;
    });
  const offers = (line) =>
    [
      ...new Set(
        run(line).split("\n").filter(Boolean).map((row) =>
          row.split("\t")[0].replace(/^--\w+=/, "")
        ),
      ),
    ].sort();

  (isInstalled(shell) || Deno.env.get("CI") ? describe : describe.skip)(
    `completions in ${shell}`,
    () => {
      it("offer the options and commands of each level", () => {
        assertEquals(offers("my-tool --"), ["--help", "--mode", "--name", "--odd"]);
        assertEquals(offers("my-tool --name remote rem"), ["remote"]);
        assertEquals(offers("my-tool -m fast remote ad"), ["add"]);
        assertEquals(offers("my-tool remote add --"), [
          "--help",
          "--mode",
          "--name",
          "--odd",
          "--track",
        ]);
        assertEquals(offers("my-tool db:reset --tr"), ["--track"]);
        assertEquals(offers("my-tool db:r"), [shell === "bash" ? "reset" : "db:reset"]);
      });

      it("offer the words of a map", () => {
        assertEquals(offers("my-tool remote -m "), ["fast", "safe"]);
        assertEquals(offers("my-tool --mode=fa"), ["fast"]);
        assertEquals(offers("my-tool --mode="), ["fast", "safe"]);
        assertEquals(offers("my-tool --mode=fast remote add pu"), ["push"]);
      });

      it("offer options only after a dash, and nothing hidden", () => {
        assertEquals(offers("my-tool "), ["db:reset", "remote"]);
        assertEquals(CmdLine.completions(options, shell).includes("secret"), false);
      });

      it("keep choices and descriptions as text", () => {
        assertEquals(offers("my-tool --odd "), AWKWARD.toSorted());
        if (shell === "fish") assertStringIncludes(run("my-tool --mo"), DESCRIPTION);
      });
    },
  );
}

describe("CmdLine.completions()", () => {
  it("needs a name and a known shell", () => {
    assertThrows(() => CmdLine.completions(add, "bash"), TypeError, "name");
    assertThrows(() => CmdLine.completions(options, "toString"), RangeError, "bash, zsh or fish");
  });
});
