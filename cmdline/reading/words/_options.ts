import { escapeControls, excerpt, show } from "../../../internal/_message.ts";
import type { Scope } from "../../definition/_scope.ts";
import type { Slot } from "../../definition/_slot.ts";
import type { Trigger } from "../../definition/_triggers.ts";
import { Stop, stop } from "../_stop.ts";
import { LEADING_DASHES, suggest } from "../_suggest.ts";
import { expected, invalid } from "../values/_complaints.ts";
import { giveAlone, giveText } from "../values/_givens.ts";
import { isReadable } from "../values/_values.ts";
import { isSkimming, peek, type Reading } from "./_reading.ts";

const LONE_DASH_OR_NEGATIVE_NUMBER = /^-($|\.?\d)/;
const LETTER_FIRST = /^[a-z]/i;
const FIRST_TYPOGRAPHIC_DASH = "\u2010";
const LONGEST_CLUSTER = 64;

/** Reads a word as an option or a cluster of them, and tells whether it was meant as one. */
export function readOption(reading: Reading, word: string): boolean {
  const { triggers } = reading.implied;
  const exact = triggers.get(word);
  if (exact) {
    useWithNextWord(reading, exact, word);
    return true;
  }

  const equals = word.indexOf("=");
  const name = equals < 0 ? word : word.slice(0, equals);
  const named = equals < 0 ? undefined : triggers.get(name);
  if (named) useWithValue(reading, named, name, word.slice(equals + 1));
  else if (isCluster(word, triggers)) readCluster(reading, word, name);
  else if (!looksLikeOption(word) && !looksLikeTypesetOption(word)) return false;
  else if (!isSkimming(reading)) throw unknownOption(reading.implied, name);
  return true;
}

/** The error for an option that a scope lacks, which may be one `letter` of what was typed. */
export function unknownOption({ triggers }: Scope, typed: string, letter?: string): Stop {
  const visible = [...triggers].filter(([, { slot }]) => !slot.definition.hidden);
  const place = letter ? `${show(letter)} in ` : "";
  const suggestion = suggest(typed, visible.map(([word]) => word));
  return new Stop("unknown-option", `Unknown option ${place}${show(typed)}${suggestion}`);
}

function isCluster(word: string, triggers: Scope["triggers"]): boolean {
  return word[0] === "-" && word[1] !== "-" && triggers.has(word.slice(0, 2));
}

function readCluster(reading: Reading, word: string, typed: string): void {
  for (let i = 1; i < word.length;) {
    const name = "-" + word[i++];
    const trigger = reading.implied.triggers.get(name);
    if (!trigger) {
      if (isSkimming(reading)) return;
      throw unknownOption(reading.implied, typed, name);
    }
    if (i === word.length) return useWithNextWord(reading, trigger, name);
    if (word[i] === "=") return useWithValue(reading, trigger, name, word.slice(i + 1));
    if (takesRest(trigger.slot, word, i)) {
      return useWithValue(reading, trigger, name, word.slice(i));
    }
    useAlone(reading, trigger, name);
  }
}

/** Whether an option of a cluster takes what follows it, from `start` on, as its value. */
function takesRest(slot: Slot, word: string, start: number): boolean {
  if (slot.types.length === 0) return false;
  // To try the rest at each letter of a very long word would take quadratic time.
  const isDeepInside = start > LONGEST_CLUSTER && word.length - start > LONGEST_CLUSTER;
  return isDeepInside ? !slot.isToggle : accepts(slot, word.slice(start));
}

/** An option that can stand alone takes only what it can read. Any other takes what comes. */
function accepts(slot: Slot, text: string): boolean {
  return !slot.isToggle || isReadable(slot, text);
}

function useWithNextWord(reading: Reading, trigger: Trigger, name: string): void {
  const { slot, isNegated } = trigger;
  if (slot.isFlag || isNegated) return useAlone(reading, trigger, name);

  const text = peek(reading);
  if (text !== undefined && !looksLikeOption(text) && accepts(slot, text)) {
    reading.next++;
    useWithValue(reading, trigger, name, text);
  } else if (slot.isToggle) {
    useAlone(reading, trigger, name);
  } else if (!isSkimming(reading)) {
    const hint = text ? `. If ${show(text)} is the value, write ${name}=${excerpt(text)}` : "";
    const expectation = escapeControls(expected(slot));
    stop("missing-value", `Missing value for ${name}: expected ${expectation}${hint}`);
  }
}

function useWithValue(reading: Reading, trigger: Trigger, name: string, text: string): void {
  if (isSkimming(reading)) return;
  if (trigger.isNegated) invalid(text, name, "expected no value");
  giveText(reading.givens, trigger, text, name);
}

function useAlone(reading: Reading, trigger: Trigger, name: string): void {
  if (trigger.asks === "help") reading.request = "help";
  else if (isSkimming(reading)) return;
  else if (trigger.asks === "version") reading.request = "version";
  else giveAlone(reading.givens, trigger, name);
}

function looksLikeOption(word: string): boolean {
  return word[0] === "-" && !LONE_DASH_OR_NEGATIVE_NUMBER.test(word);
}

/** A word processor turns `--` into a longer dash. */
function looksLikeTypesetOption(word: string): boolean {
  if (word < FIRST_TYPOGRAPHIC_DASH || !LEADING_DASHES.test(word)) return false;
  return LETTER_FIRST.test(word.slice(word[1] === "-" ? 2 : 1));
}
