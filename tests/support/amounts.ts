// Amounts as people write them, each built from a value that is known beforehand.
import fc from "fast-check";

export const NOTATIONS = [
  { locale: "en", decimal: ".", groups: ["", ",", " ", "'"] },
  { locale: "de", decimal: ",", groups: ["", ".", "\u202f", "’"] },
  { locale: "de-CH", decimal: ".", groups: ["", "’", "\u00a0"] },
  { locale: "fr", decimal: ",", groups: ["", " "] },
];

/** `#` stands for the digits. */
export const UNIT_FORMS = [
  "#",
  "$#",
  "# €",
  "Rs.#",
  "Fr. #",
  "#руб.",
  "# TL",
  "#円",
  "$# USD",
  "eur #",
];

const SIGN_FORMS = [["#", 1], ["+#", 1], ["−#", -1], ["(#)", -1], ["# DR", -1], ["# cr", 1]];

/** `{ text, value }`, for a reader that takes DR for negative and CR for positive. */
export function amountsIn({ decimal, groups }, unitForms = UNIT_FORMS) {
  return fc.record({
    whole: fc.stringMatching(/^(0|[1-9]\d{0,3}|[1-9]\d{3,9})$/),
    fraction: fc.oneof(fc.stringMatching(/^\d{1,4}$/), fc.constantFrom("", "–", "125")),
    group: fc.constantFrom(...groups),
    unitForm: fc.constantFrom(...unitForms),
    signForm: fc.constantFrom(...SIGN_FORMS),
  }).map(({ whole, fraction, group, unitForm, signForm: [signForm, sign] }) => {
    const digits = whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction && decimal + fraction);
    return {
      text: signForm.split("#").join(unitForm.split("#").join(digits)),
      value: sign * parseFloat(`${whole}.${fraction}`),
    };
  });
}
