import { z } from "zod";
import { type AssignmentForm, assignmentFormSchema } from "@/lib/coursework/assignment-form.ts";
import { parseInput } from "../../entry/input";
import { Refusal } from "../../refusal";
import type { AssignmentAccess, CourseAccess } from "../access";
import { readForm } from "./form";
import { createAssignment } from "./save";

const FORMAT = "powerset-assignment/1";

/** Dates belong to one term of one course, so they stay behind. */
const NO_DATES = { opensAt: "", dueAt: "", lateUntil: "" };

export async function exportAssignment(access: AssignmentAccess): Promise<string> {
  const { opensAt: _opens, dueAt: _due, lateUntil: _late, problems, ...settings } = await readForm(access);
  const file = { format: FORMAT, ...settings, problems: problems.map(({ points, spec }) => ({ points, spec })) };
  return `${JSON.stringify(file, null, 2)}\n`;
}

function readAssignmentFile(text: string): AssignmentForm {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    throw new Refusal("invalid", "That file is not JSON, so it is not an exported assignment.");
  }
  const header = z.looseObject({ format: z.string().startsWith("powerset-assignment/") }).safeParse(file);
  if (!header.success) {
    throw new Refusal(
      "invalid",
      "That file is not an exported assignment. To use a machine, import it on a problem's canvas.",
    );
  }
  if (header.data.format !== FORMAT)
    throw new Refusal("invalid", "That assignment was exported by a newer Powerset. Upgrade to open it.");
  return parseInput(assignmentFormSchema, { ...header.data, ...NO_DATES });
}

export async function importAssignment(access: CourseAccess, text: string): Promise<string> {
  return createAssignment(access, readAssignmentFile(text));
}

export async function copyAssignment(source: AssignmentAccess, target: CourseAccess): Promise<string> {
  const form = await readForm(source);
  const title = source.course.id === target.course.id ? `${[...form.title].slice(0, 190).join("")} (copy)` : form.title;
  return createAssignment(target, { ...form, ...NO_DATES, title });
}
