import { widenAlphabet } from "../automata/alphabet.ts";
import { APP_BUDGET } from "../automata/budget.ts";
import { minimalDfa } from "../automata/hopcroft.ts";
import type { Dfa, Machine } from "../automata/machine.ts";
import { checkDfa, checkNfa } from "../diagram/check.ts";
import type { Automaton } from "../diagram/types.ts";
import { findWrongWords } from "./counterexamples.ts";
import { creditForLanguage, distanceOf, explainCredit } from "./credit.ts";
import { languageDigest } from "./digest.ts";
import { CORRECT, type Finding, type Grade, incorrect, invalid, TOO_LARGE } from "./grade.ts";
import { findNfaRepair } from "./nfa-repair.ts";
import { describeRepair, findRepair } from "./repair.ts";

/** `repairFor` is given the wrong words, and is null for a typed answer. */
function gradeMachine(
  key: Dfa,
  answer: Machine,
  noun: string,
  repairFor: ((words: string[]) => Finding[]) | null,
): Grade {
  const minimal = minimalDfa(widenAlphabet(answer, key.alphabet), APP_BUDGET);
  if (!minimal.ok) return TOO_LARGE;
  const words = findWrongWords(key, minimal.value);
  if (!words) return CORRECT;
  const repair = repairFor?.([words.wronglyAccepted ?? [], words.wronglyRejected ?? []].flat());
  return incorrect({
    summary: `Your ${noun} does not have the right language.`,
    ...words,
    ...explainCredit(creditForLanguage(key, minimal.value, repair ? distanceOf(repair.length, key, answer) : "typed")),
    repair: repair ?? [],
    mistakeKey: languageDigest(minimal.value),
  });
}

/** The key is minimal and canonical. */
export function gradeNfa(key: Dfa, drawing: Automaton): Grade {
  const { alphabet } = key;
  const checked = checkNfa(drawing, { alphabet });
  if (!checked.ok) return invalid(checked.defects);
  return gradeMachine(key, checked.machine, "NFA", (wrongWords) => {
    const asDfa = checkDfa(drawing, { alphabet });
    const edits = asDfa.ok ? findRepair(asDfa.machine, key, false) : [];
    const asNfa = edits.length === 1 ? [] : findNfaRepair(drawing, key, wrongWords);
    return asNfa.length > 0 ? asNfa : edits.map((edit) => describeRepair(drawing, edit));
  });
}

/** For an expression or a grammar, by the machine made from it, which reads no symbol outside the key's alphabet. */
export function gradeTyped(key: Dfa, answer: Machine, noun: "expression" | "grammar"): Grade {
  return gradeMachine(key, answer, noun, null);
}
