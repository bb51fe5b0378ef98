import type { AssignmentForm } from "@/lib/coursework/assignment-form.ts";
import { fromCourseTime, toCourseTime } from "@/lib/coursework/course-time.ts";
import { blankProblem, type ProblemSpec } from "@/lib/exercises/index.ts";
import type { Assignment, Problem } from "../../database/generated/client";
import { fromJson } from "../../database/json";
import { Refusal } from "../../refusal";
import { database } from "../../runtime";
import type { AssignmentAccess } from "../access";

export function newForm(spec: ProblemSpec = blankProblem("nfa-to-dfa")): AssignmentForm {
  return {
    title: "Untitled assignment",
    instructions: "",
    groupWork: false,
    opensAt: "",
    dueAt: "",
    lateUntil: "",
    latePenaltyPercent: 0,
    attemptLimit: null,
    countedAttempt: "best",
    feedbackLevel: "counterexample",
    partialCredit: false,
    problems: [{ id: null, points: 10, spec }],
  };
}

export function readProblems({ assignment }: AssignmentAccess): Promise<Problem[]> {
  return database().problem.findMany({ where: { assignmentId: assignment.id }, orderBy: { position: "asc" } });
}

export async function readForm(access: AssignmentAccess): Promise<AssignmentForm> {
  const { assignment, course } = access;
  const {
    title,
    instructions,
    groupWork,
    latePenaltyPercent,
    attemptLimit,
    countedAttempt,
    feedbackLevel,
    partialCredit,
  } = assignment;
  return {
    title,
    instructions,
    groupWork,
    opensAt: toCourseTime(assignment.opensAt, course.timeZone),
    dueAt: toCourseTime(assignment.dueAt, course.timeZone),
    lateUntil: toCourseTime(assignment.lateUntil, course.timeZone),
    latePenaltyPercent,
    attemptLimit,
    countedAttempt,
    feedbackLevel,
    partialCredit,
    problems: (await readProblems(access)).map(({ id, points, spec }) => ({
      id,
      points,
      spec: fromJson<ProblemSpec>(spec),
    })),
  };
}

export function readCourseTime(text: string, zone: string, use: "opening" | "deadline"): Date | null {
  if (text === "") return null;
  const time = fromCourseTime(text, zone, use);
  if ("error" in time) throw new Refusal("invalid", time.error);
  return time;
}

/** The form's own columns, with its times read in the course's zone and checked against each other. */
export function columnsOf({ problems: _, ...form }: AssignmentForm, zone: string): Pick<Assignment, keyof typeof form> {
  const opensAt = readCourseTime(form.opensAt, zone, "opening");
  const dueAt = readCourseTime(form.dueAt, zone, "deadline");
  const lateUntil = readCourseTime(form.lateUntil, zone, "deadline");
  if (opensAt && dueAt && dueAt < opensAt) throw new Refusal("invalid", "The due date is before the opening time.");
  if (lateUntil && !dueAt) throw new Refusal("invalid", "A late window needs a due date.");
  if (lateUntil && dueAt && lateUntil < dueAt)
    throw new Refusal("invalid", "The late window ends before the due date.");
  return { ...form, title: form.title.trim(), opensAt, dueAt, lateUntil };
}
