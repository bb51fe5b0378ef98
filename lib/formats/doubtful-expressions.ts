import { tokenize } from "../regex/tokens.ts";
import { doubtAbout } from "./doubtful-labels.ts";
import { quote } from "./wording.ts";

/** What means more in other notations than it does here, and what to write instead. */
const OTHER_NOTATIONS: readonly [RegExp, advice: string][] = [
  [/\[[^\][]+\]|\{[^{}]+\}/, "Write alternatives as (a|b), and repeats in full."],
  [/\\[a-zA-Z]+/, "Write the symbols themselves."],
  [/\./, "For concatenation, write nothing; for any symbol, list them as (a|b)."],
  [/U/, "For union, write | or ∪."],
  [/[φΦØø]/, "For the empty language, write ∅."],
  [/eps(?:ilon)?|lambda/i, "For the empty word, write ε."],
  [/[⁰¹²³⁴-⁹ⁿ]+/, "Write repeats in full."],
  [/[∩&¬~]/, "There is no intersection or complement."],
  [/[$=]/, "Give the expression alone."],
];

/** A sentence for each thing that is read as plain symbols, but was probably meant as more. An escaped sign is meant. */
export function doubtsAbout(expression: string): string[] {
  const spellings = tokenize(expression).map(({ kind, text, position }) => {
    if (kind !== "symbol") return " ";
    if (expression[position] !== "\\") return text;
    return /[a-zA-Z]/.test(text) ? `\\${text}` : " ";
  });
  const notations = OTHER_NOTATIONS.flatMap(([pattern, advice]) => {
    const found = pattern.exec(spellings.join(""))?.[0];
    const shown = found?.replaceAll(" ", "…");
    return shown ? [`${quote(shown)} has no special meaning here: its characters are symbols. ${advice}`] : [];
  });
  const symbols = [...new Set(spellings)].flatMap((symbol) => {
    const doubt = symbol.startsWith("\\") ? undefined : doubtAbout(symbol);
    return doubt ? [`${doubt}: ${quote(symbol)}.`] : [];
  });
  return [...notations, ...symbols];
}
