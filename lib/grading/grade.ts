import type { Defect, Place } from "../diagram/types.ts";

/** `too-large` means that a budget ran out before the answer could be judged. It never means wrong. */
export type Verdict = "correct" | "incorrect" | "invalid" | "too-large";

export interface Counterexample {
  readonly word: string;
  readonly shouldAccept: boolean;
}

/** A defect in a typed answer also says which fields it is about. */
export interface AnswerDefect extends Defect {
  readonly fields?: readonly string[];
}

/** One change to a drawing, by state id. An arrow whose `to` is null is removed. */
export type Repair =
  | { readonly kind: "arrow"; readonly from: string; readonly read: string; readonly to: string | null }
  | { readonly kind: "accepting"; readonly state: string }
  | { readonly kind: "start"; readonly state: string };

/** Something wrong at one place in an answer, in two halves that different feedback levels release. */
export interface Finding extends Place {
  /** Keys of the typed cells that it is about. */
  readonly fields: readonly string[];
  /** Says where to look, and never what belongs there. */
  readonly hint: string;
  /** Says what belongs there. */
  readonly fix: string;
}

/** For charts of a class's mistakes, and as headings. */
export const MISCONCEPTION_LABELS = {
  "start-closure": "ε-closure forgotten at the start",
  "wrong-start": "Wrong start set",
  "move-closure": "ε-closure forgotten after a move",
  "move-left-out": "A member's move left out",
  "wrong-move": "A move that the NFA cannot make",
  "accepting-unmarked": "A set holding an accepting state not marked",
  "accepting-extra": "A set marked without an accepting state",
  "missing-row": "A reachable set with no row",
  "closure-without-self": "A state left out of its own ε-closure",
  "closure-cut-short": "ε-arrows not followed all the way",
  "closure-too-large": "A state that no ε-arrows lead to",
  "pair-unmarked": "A distinguishable pair not marked",
  "pair-extra": "An equivalent pair marked",
  "not-merged": "Equivalent states not merged",
  "unreachable-state": "An unreachable state kept",
  "type-too-general": "A more restricted type also fits",
  "type-too-strict": "A rule breaks the chosen type",
} as const;

export type MisconceptionKind = keyof typeof MISCONCEPTION_LABELS;

export interface Misconception extends Finding {
  readonly kind: MisconceptionKind;
}

/** All that the grader knows, as plain JSON. Students see it only through `disclose`. */
export interface Grade {
  readonly verdict: Verdict;
  /** 0 to 1, in hundredths. */
  readonly score: number;
  /** Says no more than the verdict does, or which stated requirement is not met. */
  readonly summary: string;
  /** How partial credit came about. */
  readonly credit: string | null;
  readonly defects: readonly AnswerDefect[];
  /** The first wrong word by length, then by code point: the earlier of the two below. */
  readonly counterexample: Counterexample | null;
  readonly wronglyAccepted: string | null;
  readonly wronglyRejected: string | null;
  /** For an answer made of cells. */
  readonly cells: { readonly right: number; readonly total: number } | null;
  readonly misconceptions: readonly Misconception[];
  /** One or two edits that together make the language right; empty when none were found. */
  readonly repair: readonly Finding[];
  /** Equal for wrong answers that make the same mistake. */
  readonly mistakeKey: string | null;
}

const NOTHING_FOUND = {
  score: 0,
  credit: null,
  defects: [],
  counterexample: null,
  wronglyAccepted: null,
  wronglyRejected: null,
  cells: null,
  misconceptions: [],
  repair: [],
  mistakeKey: null,
} as const;

export const CORRECT: Grade = { ...NOTHING_FOUND, verdict: "correct", score: 1, summary: "Your answer is right." };

export const TOO_LARGE: Grade = {
  ...NOTHING_FOUND,
  verdict: "too-large",
  summary: "Checking this answer takes more work than the grader allows, so it is marked neither right nor wrong.",
};

export function invalid(defects: readonly AnswerDefect[]): Grade {
  return { ...NOTHING_FOUND, verdict: "invalid", summary: "This cannot be graded as it stands.", defects };
}

export function incorrect(found: Partial<Grade> & Pick<Grade, "mistakeKey">): Grade {
  return { ...NOTHING_FOUND, summary: "Your answer is not right yet.", ...found, verdict: "incorrect" };
}
