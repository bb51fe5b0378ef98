import type { Mark } from "@/lib/diagram/types.ts";
import type { Feedback } from "@/lib/grading/feedback.ts";
import type { Notation } from "@/lib/notation.ts";
import { inNotation } from "./wording";

export type FieldMark = Mark & { readonly fields: readonly string[] };

/** The places that feedback points to, on the canvas and in typed cells. */
export function marksOf(feedback: Feedback | undefined, notation: Notation): FieldMark[] {
  if (!feedback) return [];
  return [
    ...feedback.defects.map((defect) => ({ ...defect, tone: "defect" as const })),
    ...[...feedback.misconceptions, ...feedback.repair].map((pointer) => ({ ...pointer, tone: "hint" as const })),
  ].map(({ states, arrows, fields = [], tone, message }) => ({
    states,
    arrows,
    fields,
    tone,
    message: inNotation(message, notation),
  }));
}

export function flagsOf(marks: readonly FieldMark[]): ReadonlyMap<string, string> {
  return new Map(marks.flatMap(({ fields, message }) => fields.map((key) => [key, message ?? ""] as const)));
}
