import { APP_BUDGET } from "../automata/budget.ts";
import { compareMachines } from "../automata/equivalence.ts";
import { type Notation, showWord } from "../notation.ts";
import { parseRegex } from "../regex/parse.ts";
import { regexToNfa } from "../regex/thompson.ts";

/** Small enough to spend between two frames. */
const BUDGET = { states: 2_000, steps: APP_BUDGET.steps / 50 };

/** Null if the guess is right; otherwise a hint that does not give the answer away. */
export function faultInStates(guess: readonly string[], answer: readonly string[]): string | null {
  const extra = guess.filter((id) => !answer.includes(id)).length;
  const missing = answer.filter((id) => !guess.includes(id)).length;
  const hints = [
    ...(extra > 0 ? [`${extra} of your choices ${extra === 1 ? "does" : "do"} not belong`] : []),
    ...(missing > 0 ? [`${missing} ${missing === 1 ? "is" : "are"} missing`] : []),
  ];
  return hints.length > 0 ? `Not yet: ${hints.join(", and ")}.` : null;
}

/** Any expression for the same language is right. */
export function faultInExpression(guess: string, answer: string, notation: Notation): string | null {
  const [mine, key] = [parseRegex(guess), parseRegex(answer)];
  if (!mine.ok) return mine.error.message;
  const difference = key.ok ? compareMachines(regexToNfa(mine.regex), regexToNfa(key.regex), BUDGET) : null;
  if (!difference?.ok) return "That is too large to check here. Choose Show me, and compare for yourself.";
  if (!difference.value) return null;
  const { word, acceptedBy } = difference.value;
  return `Not yet: yours ${acceptedBy === "left" ? "wrongly includes" : "leaves out"} ${showWord(word, notation)}.`;
}
