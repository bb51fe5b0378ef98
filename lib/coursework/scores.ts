import { isLate, type Terms } from "./terms.ts";

export interface Attempt {
  readonly submittedAt: number;
  /** Null until first graded. */
  readonly verdict: string | null;
  readonly score: number | null;
}

export interface ScoredAttempt extends Attempt {
  readonly isLate: boolean;
  /** The share of the problem's points after any late penalty; null if it has no grade. */
  readonly share: number | null;
}

/** An answer that could not be graded is not wrong, and costs nothing. */
export function usesAttempt({ verdict }: Pick<Attempt, "verdict">): boolean {
  return verdict !== "invalid" && verdict !== "too-large";
}

/** Lateness is worked out when read, never stored, so that moving a deadline corrects every penalty. */
export function scoreAttempt(attempt: Attempt, terms: Terms): Pick<ScoredAttempt, "isLate" | "share"> {
  const late = isLate(terms, attempt.submittedAt);
  if (attempt.score === null || !usesAttempt(attempt)) return { isLate: late, share: null };
  return { isLate: late, share: late ? (attempt.score * (100 - terms.latePenaltyPercent)) / 100 : attempt.score };
}

/** The attempt whose grade stands, among attempts in the order they were made. Of equal best ones, the first. */
export function countedAttempt<Scored extends ScoredAttempt>(
  attempts: readonly Scored[],
  policy: "best" | "latest",
): Scored | null {
  let counted: Scored | null = null;
  for (const attempt of attempts) {
    if (attempt.share === null) continue;
    if (policy === "latest" || attempt.share > (counted?.share ?? -1)) counted = attempt;
  }
  return counted;
}

export function roundPoints(points: number): number {
  return Math.round(points * 100 + 1e-7) / 100;
}
