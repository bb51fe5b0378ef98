import { readFileSync } from "node:fs";
import { afterAll, beforeAll, vi } from "vitest";
import { newId } from "@/lib/diagram/ids.ts";
import { place } from "@/lib/diagram/layout.ts";
import { nfaToDfaProblem } from "@/lib/exercises/index.ts";
import { loadAssignment, loadCourse, loadProblem } from "../classroom/access";
import { newForm, readForm } from "../classroom/assignments/form";
import { createAssignment, saveAssignment } from "../classroom/assignments/save";
import { createCourse } from "../classroom/courses";
import { readGrades } from "../classroom/grades/grades";
import { submit } from "../classroom/work/submit";
import { openWorkspace } from "../classroom/work/workspaces";
import { startGrader } from "../grading/grader";
import { database, runtime, setRuntime } from "../runtime";
import { useTestRuntime } from "./runtime";

export function worked(name) {
  const { format: _, ...automaton } = JSON.parse(readFileSync(`examples/worked/${name}.json`, "utf8"));
  return place(automaton);
}

export function useGradedRuntime() {
  useTestRuntime();
  beforeAll(() => setRuntime({ ...runtime(), grader: startGrader() }));
  afterAll(() => runtime().grader.close());
}

export function allGraded() {
  return vi.waitUntil(async () => (await database().submission.count({ where: { awaitingGrade: true } })) === 0, {
    timeout: 30_000,
  });
}

/** A course whose first two students are one group and whose third has none, with `two-branches` published. */
export async function openClass(settings = {}) {
  const instructor = await database().user.create({ data: { name: "Sample Instructor", canTeach: true } });
  const course = await createCourse(instructor, { name: "Sample course", timeZone: "America/New_York" });
  const group = await database().group.create({ data: { courseId: course.id, name: "Group 1" } });
  const students = [];
  for (const number of [1, 2, 3]) {
    const user = await database().user.create({ data: { name: `Sample Student ${number}` } });
    const data = {
      courseId: course.id,
      userId: user.id,
      role: "student",
      name: user.name,
      groupId: number < 3 ? group.id : null,
    };
    students.push({ ...user, placeId: (await database().enrollment.create({ data })).id });
  }
  const form = { ...newForm(nfaToDfaProblem(worked("two-branches"))), ...settings };
  const id = await createAssignment(await loadCourse(instructor, course.id), form);
  const asStaff = () => loadAssignment(instructor, id);

  async function edit(change) {
    const access = await asStaff();
    const stored = await readForm(access);
    return saveAssignment(access, {
      form: { ...stored, ...change(stored) },
      version: access.assignment.version,
      publish: true,
    });
  }

  const [problemId] = (await edit(() => ({}))).problemIds;
  const open = async (user) => openWorkspace(await loadProblem(user, problemId));
  return {
    id,
    course,
    group,
    instructor,
    students,
    asStaff,
    edit,
    open,
    hand: async (user, name, { at = new Date(), requestId = newId() } = {}) =>
      submit(await open(user), { requestId, answer: worked(`two-branches.${name}`) }, new Date(at)),
    async gradeOf(student) {
      await allGraded();
      const [grades] = await readGrades([(await asStaff()).assignment]);
      return grades.gradeOf(student.placeId);
    },
  };
}
