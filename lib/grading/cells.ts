import { creditForCells, explainCredit } from "./credit.ts";
import { digest } from "./digest.ts";
import { CORRECT, type Grade, incorrect, type Misconception, type MisconceptionKind } from "./grade.ts";

export interface MarkedCells {
  readonly mistakes: readonly Misconception[];
  readonly right: number;
  readonly total: number;
  /** How many cells are right for a student who gives one and the same answer throughout. */
  readonly blind: number;
}

export function cellFinding(kind: MisconceptionKind, field: string, hint: string, fix: string): Misconception {
  return { kind, states: [], arrows: [], fields: [field], hint, fix };
}

export function gradeCells({ mistakes, right, total, blind }: MarkedCells): Grade {
  if (mistakes.length === 0) return CORRECT;
  const cells = { right: Math.max(0, Math.min(right, total - 1)), total };
  return incorrect({
    cells,
    ...explainCredit(creditForCells(cells.right, total, blind)),
    misconceptions: mistakes,
    // A fix names the question, the right answer and the one given, whichever row it stood in.
    mistakeKey: digest(...mistakes.map(({ fix }) => fix).sort()),
  });
}
