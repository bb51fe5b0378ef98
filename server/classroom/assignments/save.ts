import { isDeepStrictEqual } from "node:util";
import { type AssignmentForm, EDIT_CONFLICT, type SavedAssignment } from "@/lib/coursework/assignment-form.ts";
import type { ProblemSpec } from "@/lib/exercises/index.ts";
import type { Queries } from "../../database/client";
import { Prisma, type Problem } from "../../database/generated/client";
import { fromJson, toJson } from "../../database/json";
import { queueRegrade } from "../../grading/queue";
import { runTask } from "../../grading/run-task";
import { Refusal } from "../../refusal";
import { database, runtime } from "../../runtime";
import type { AssignmentAccess, CourseAccess } from "../access";
import { columnsOf } from "./form";
import { deleteCanvases, hasStudentWork } from "./student-work";

/** Makes a draft. A draft's problems may be unfinished; they are checked when it is published. */
export async function createAssignment({ course }: CourseAccess, form: AssignmentForm): Promise<string> {
  const problems = form.problems.map(({ points, spec }, position) => ({ position, points, spec: toJson(spec) }));
  const { id } = await database().assignment.create({
    data: { ...columnsOf(form, course.timeZone), courseId: course.id, problems: { createMany: { data: problems } } },
    select: { id: true },
  });
  return id;
}

async function requireGradable(problems: AssignmentForm["problems"]): Promise<void> {
  for (const [index, { spec }] of problems.entries()) {
    const { errors } = await runTask("review", spec);
    if (errors.length > 0)
      throw new Refusal("invalid", `Problem ${index + 1} is not ready. ${errors.slice(0, 3).join(" ")}`);
  }
}

/** Moving or bending the parts of a key changes no grade. */
function meaningOf(spec: unknown): unknown {
  const looks = new Set(["x", "y", "bends", "notes"]);
  return JSON.parse(JSON.stringify(spec, (key, value) => (looks.has(key) ? undefined : value)));
}

interface SaveRequest {
  readonly form: AssignmentForm;
  /** The version that the author started from; null overwrites whatever is there. */
  readonly version: number | null;
  readonly publish: boolean;
}

export async function saveAssignment(
  access: AssignmentAccess,
  { form, version, publish }: SaveRequest,
): Promise<SavedAssignment> {
  const { assignment, course } = access;
  const columns = columnsOf(form, course.timeZone);
  // Also for a draft that was once published, since its attempts are regraded against the new key.
  const needsKeys =
    publish || assignment.publishedAt !== null || (await hasStudentWork(database(), { assignmentId: assignment.id }));
  if (needsKeys) await requireGradable(form.problems);

  const saved = await database().$transaction(
    async (queries) => {
      const { count } = await queries.assignment.updateMany({
        where: { id: assignment.id, version: assignment.version },
        data: {
          ...columns,
          version: { increment: 1 },
          ...(publish && !assignment.publishedAt && { publishedAt: new Date() }),
        },
      });
      if (count === 0 || (version !== null && version !== assignment.version))
        throw new Refusal("conflict", EDIT_CONFLICT);
      if (form.groupWork !== assignment.groupWork && (await hasStudentWork(queries, { assignmentId: assignment.id }))) {
        throw new Refusal(
          "conflict",
          "Students have begun, so it cannot switch between individual and group work. Copy it instead.",
        );
      }
      return saveProblems(queries, access, form);
    },
    { timeout: 60_000 },
  );
  runtime().grader.wake();
  if (publish || assignment.publishedAt) runtime().live.announce(`course:${course.id}`);
  return { ...saved, version: assignment.version + 1 };
}

async function saveProblems(
  queries: Queries,
  { assignment }: AssignmentAccess,
  form: AssignmentForm,
): Promise<Omit<SavedAssignment, "version">> {
  const stored = await queries.problem.findMany({ where: { assignmentId: assignment.id } });
  const unclaimed = new Map(stored.map((problem) => [problem.id, problem]));
  const problemIds: string[] = [];
  let regradeCount = 0;
  for (const [position, { id, points, spec }] of form.problems.entries()) {
    const data = { position, points, spec: toJson(spec) };
    const before = unclaimed.get(id ?? "");
    if (!before) {
      problemIds.push((await queries.problem.create({ data: { ...data, assignmentId: assignment.id } })).id);
      continue;
    }
    unclaimed.delete(before.id);
    problemIds.push(before.id);
    await queries.problem.update({ where: { id: before.id }, data, select: { id: true } });
    const isKeyChanged = !isDeepStrictEqual(meaningOf(spec), meaningOf(before.spec));
    if (isKeyChanged) await prepareForNewKey(queries, before, spec);
    if (isKeyChanged || form.partialCredit !== assignment.partialCredit)
      regradeCount += await queueRegrade(queries, before.id);
  }
  for (const { id, position } of unclaimed.values()) {
    if (await hasStudentWork(queries, { id })) {
      throw new Refusal(
        "conflict",
        `Students have worked on what was problem ${position + 1}, so it cannot be removed. Give it 0 points instead.`,
      );
    }
    await deleteCanvases(queries, { id });
    await queries.problem.delete({ where: { id } });
  }
  return { problemIds, regradeCount };
}

async function prepareForNewKey(queries: Queries, before: Problem, spec: ProblemSpec): Promise<void> {
  if (spec.kind !== fromJson<ProblemSpec>(before.spec).kind && (await hasStudentWork(queries, { id: before.id }))) {
    throw new Refusal("conflict", `Students have worked on problem ${before.position + 1}, so its kind cannot change.`);
  }
  // A student's variant never changes under them, but the author's trial should show the new settings.
  await queries.diagram.deleteMany({
    where: {
      workspace: { problemId: before.id, variant: { not: Prisma.DbNull }, enrollment: { role: { not: "student" } } },
    },
  });
}
