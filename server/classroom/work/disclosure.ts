import { phaseAt, type Terms } from "@/lib/coursework/terms.ts";
import type { Assignment, FeedbackLevel } from "../../database/generated/client";

type Policy = Pick<Assignment, "feedbackLevel" | "solutionsReleasedAt">;

/** Released solutions stay hidden from someone whose extension is still running. */
export function areSolutionsOpen(assignment: Policy, terms: Terms, now: number): boolean {
  return assignment.solutionsReleasedAt !== null && phaseAt(terms, now) === "closed";
}

/** How much of a grade a student may see now. */
export function feedbackLevelAt(assignment: Policy, terms: Terms, now: number): FeedbackLevel {
  if (areSolutionsOpen(assignment, terms, now)) return "repair";
  if (assignment.feedbackLevel === "none" && phaseAt(terms, now) === "closed") return "counterexample";
  return assignment.feedbackLevel;
}
