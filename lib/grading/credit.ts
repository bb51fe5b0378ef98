import { type Dfa, isComplete, type Machine } from "../automata/machine.ts";
import { tallyWords, type WordTally } from "./wrong-words.ts";

/** The most that any wrong answer gets. All credit is worked out in whole percent, so no rounding can differ. */
const MOST_WHEN_WRONG = 90;

/** How far an answer is from a right one. A typed answer has no arrows to repair. */
export type Distance = "one-edit" | "one-edit-of-few" | "two-edits" | "two-edits-of-few" | "further" | "typed";

const BANDS: Record<Distance, { base: number; forWords: number; reason: string }> = {
  "one-edit": { base: 70, forWords: 20, reason: "One edit would make it right" },
  "two-edits": { base: 40, forWords: 30, reason: "Two edits would make it right" },
  "one-edit-of-few": { base: 30, forWords: 30, reason: "One edit would make this very small machine right" },
  "two-edits-of-few": { base: 0, forWords: 50, reason: "No single edit makes it right" },
  further: { base: 0, forWords: 50, reason: "No small repair was found" },
  typed: { base: 0, forWords: 70, reason: "A wrong expression or grammar is judged by its words" },
};

/** A few edits turn any drawing smaller than this into almost any other, so they show little. */
const FEW_STATES = 4;

/** `edits` is 0 when no repair was found. */
export function distanceOf(edits: number, key: Dfa, answer: Machine): Distance {
  if (edits === 0) return "further";
  if (edits === 2) return key.size < FEW_STATES ? "two-edits-of-few" : "two-edits";
  const states = answer.size + (answer.kind === "dfa" && isComplete(answer) ? 0 : 1);
  return key.size <= 2 && states < FEW_STATES ? "one-edit-of-few" : "one-edit";
}

export interface Credit {
  readonly percent: number;
  /** A sentence without its full stop, and without the total. */
  readonly reason: string;
}

function describeShare({ wrong, all, longest }: WordTally): string {
  const percent = (100n * wrong) / all;
  const share = wrong === 0n ? "none" : percent === 0n ? "under 1%" : `${percent}%`;
  return `it gets ${share} of the words up to length ${longest} wrong`;
}

/** Credit for a wrong language. Both DFAs are minimal. The formula is explained in docs/grading.md. */
export function creditForLanguage(key: Dfa, answer: Dfa, distance: Distance): Credit {
  if (answer.size === 1) {
    return {
      percent: 0,
      reason: `An answer that accepts ${answer.accepting[0] ? "everything" : "nothing"} earns no credit`,
    };
  }
  const { base, forWords, reason } = BANDS[distance];
  const tally = tallyWords(key, answer);
  // What accepting everything or nothing gets wrong, whichever does better.
  const blindGuess = 2n * tally.inLanguage < tally.all ? tally.inLanguage : tally.all - tally.inLanguage;
  const earned = tally.wrong < blindGuess ? Number((BigInt(forWords) * (blindGuess - tally.wrong)) / blindGuess) : 0;
  const remark = tally.wrong < blindGuess ? "" : ", no better than a blind guess";
  const opening = base > 0 ? `${reason} (${base} of 100)` : reason;
  return {
    percent: base + earned,
    reason: `${opening}, and ${describeShare(tally)}${remark} (${earned} of a possible ${forWords})`,
  };
}

/** Credit for cells. `blind` is how many a student gets right by giving one and the same answer throughout. */
export function creditForCells(right: number, total: number, blind: number): Credit {
  const percent = right > blind ? Math.floor((MOST_WHEN_WRONG * (right - blind)) / (total - blind)) : 0;
  const counted = blind > 0 ? "the right cells beyond those that a blind guess gets" : "the right cells";
  return { percent, reason: `Credit is in proportion to ${counted}, up to ${MOST_WHEN_WRONG} of 100` };
}

export function explainCredit({ percent, reason }: Credit): { score: number; credit: string } {
  return { score: percent / 100, credit: `${reason}, so it earns ${percent}%.` };
}
