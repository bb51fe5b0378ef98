import { DateTime } from "luxon";
import collapseFour from "@/examples/worked/collapse-four.json";
import deadState from "@/examples/worked/dead-state.json";
import endsInYy from "@/examples/worked/ends-in-yy.json";
import epsilonChain from "@/examples/worked/epsilon-chain.json";
import tableMethod from "@/examples/worked/table-method.json";
import twoBranches from "@/examples/worked/two-branches.json";
import type { AssignmentForm } from "@/lib/coursework/assignment-form.ts";
import { toCourseTime } from "@/lib/coursework/course-time.ts";
import { place } from "@/lib/diagram/layout.ts";
import type { Automaton } from "@/lib/diagram/types.ts";
import { DEFAULT_NFA_RECIPE } from "@/lib/exercises/generator.ts";
import { BLANK_KEY } from "@/lib/exercises/hidden-key.ts";
import { blankProblem, nfaToDfaProblem, type ProblemSpec } from "@/lib/exercises/index.ts";
import type { Course } from "../database/generated/client";
import { database } from "../runtime";
import { loadCourse, type Viewer } from "./access";
import { newForm } from "./assignments/form";
import { createAssignment } from "./assignments/save";
import { createCourse } from "./courses";

function worthTen(...specs: ProblemSpec[]): AssignmentForm["problems"] {
  return specs.map((spec) => ({ id: null, points: 10, spec }));
}

function convert(nfa: Automaton): ProblemSpec {
  return nfaToDfaProblem(place(nfa));
}

function sampleAssignments(zone: string): Partial<AssignmentForm>[] {
  const inDays = (days: number): string =>
    toCourseTime(DateTime.now().setZone(zone).plus({ days }).endOf("day").toJSDate(), zone);
  return [
    {
      title: "Subset construction, together",
      instructions:
        "Work over $\\Sigma = \\{a, b\\}$. Name each state after its set, such as `{q1,q3}`, and the grader can check your construction as well as your language.",
      groupWork: true,
      dueAt: inDays(7),
      feedbackLevel: "repair",
      problems: worthTen(convert(twoBranches)),
    },
    {
      title: "ε-closure and the dead state",
      instructions: "Take the ε-closure at the start **and** after every move. You may leave the dead state out.",
      dueAt: inDays(14),
      attemptLimit: 5,
      feedbackLevel: "location",
      partialCredit: true,
      problems: worthTen(convert(tableMethod), convert(deadState)),
    },
    {
      title: "Tables, expressions and minimal machines",
      dueAt: inDays(21),
      feedbackLevel: "repair",
      partialCredit: true,
      problems: worthTen(
        { ...blankProblem("closure-and-move"), machine: place(epsilonChain) },
        { ...blankProblem("subset-table"), machine: place(endsInYy) },
        { ...blankProblem("distinguishability-table"), machine: place(collapseFour) },
        { ...blankProblem("minimize"), machine: place(collapseFour) },
        { ...blankProblem("machine-to-expression"), machine: place(endsInYy) },
        {
          ...blankProblem("described-language"),
          description: "The words over $\\{a, b\\}$ that end in $ab$.",
          key: { ...BLANK_KEY, expression: "(a|b)*ab" },
        },
      ),
    },
    {
      title: "A machine of your own",
      instructions: "Each student is given a different NFA, of the same difficulty.",
      dueAt: inDays(28),
      feedbackLevel: "counterexample",
      problems: worthTen({ ...nfaToDfaProblem(place(tableMethod)), variants: DEFAULT_NFA_RECIPE }),
    },
  ];
}

/** A course of published assignments on the worked examples, with no students. */
export async function createSampleCourse(instructor: Viewer): Promise<Course> {
  const timeZone = DateTime.now().zoneName ?? "UTC";
  const course = await createCourse(instructor, { name: "Sample course: finite automata", timeZone });
  const access = await loadCourse(instructor, course.id, "instructor");
  for (const assignment of sampleAssignments(timeZone)) await createAssignment(access, { ...newForm(), ...assignment });
  await database().assignment.updateMany({ where: { courseId: course.id }, data: { publishedAt: new Date() } });
  return course;
}

/** The demo's people have no passwords: only the demo's one-click sign-in can be them. */
export async function seedDemo(): Promise<void> {
  const instructor = await database().user.create({
    data: { name: "Sample Instructor", username: "sample-instructor", canTeach: true },
  });
  const { id: courseId } = await createSampleCourse(instructor);
  const group = await database().group.create({ data: { courseId, name: "Group 1" } });
  for (const number of [1, 2]) {
    const person = { name: `Sample Student ${number}`, username: `sample-student-${number}` };
    await database().user.create({
      data: { ...person, enrollments: { create: { ...person, courseId, role: "student", groupId: group.id } } },
    });
  }
}
