import { describe, expect, test } from "vitest";
import { diffDiagrams } from "@/lib/diagram/diff.ts";
import { EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { nfaToDfaProblem } from "@/lib/exercises/index.ts";
import { claimJobs, storeGrade } from "../../grading/queue";
import { runTask } from "../../grading/run-task";
import { database } from "../../runtime";
import { allGraded, openClass, useGradedRuntime, worked } from "../../testing/classroom";
import { loadAssignment, loadCourse, loadStudentWork, loadSubmission, loadWorkspace } from "../access";
import { grantExtension } from "../assignments/extensions";
import { readForm } from "../assignments/form";
import { deleteAssignment, setSolutionsReleased, unpublishAssignment } from "../assignments/lifecycle";
import { saveAssignment } from "../assignments/save";
import { copyAssignment, exportAssignment, importAssignment } from "../assignments/transfer";
import { recordOverride } from "../grades/overrides";
import { readRegradeReport } from "../grades/results";
import { readStandings } from "../grades/standing";
import { collectUnsubmitted } from "./collect";
import { readWorkStatus } from "./status";
import { submit } from "./submit";
import { readWorkPage } from "./work-page";

useGradedRuntime();

/** A key to which `one-wrong-cell` is the right answer. */
function withOtherKey({ problems: [problem] }) {
  const dfa = worked("two-branches.one-wrong-cell");
  const states = [...dfa.states, { id: "s", name: "s", x: -200, y: 0 }];
  const transitions = [...dfa.transitions, { from: "s", read: "", to: dfa.start }];
  return { problems: [{ ...problem, spec: nfaToDfaProblem({ ...dfa, states, transitions, start: "s" }) }] };
}

describe("submitting", () => {
  test("a group's grade goes to each member, and to nobody else", async () => {
    const { students, hand, gradeOf, open } = await openClass({ groupWork: true });
    await hand(students[0], "one-wrong-cell");
    await allGraded();
    const { attempts } = await readWorkStatus(await open(students[1]));
    expect(attempts[0].feedback.counterexample).toEqual({ word: "bb", shouldAccept: true });
    await hand(students[1], "right");
    expect((await Promise.all(students.map(gradeOf))).map(({ points }) => points)).toEqual([10, 10, null]);
  });

  test("a drawing that is not a DFA gets its defects and uses no attempt", async () => {
    const { students, hand, open } = await openClass({ attemptLimit: 1 });
    const result = await hand(students[0], "the-nfa-itself");
    expect(result.submissionId).toBeNull();
    expect(result.defects.filter(({ arrows }) => arrows.length === 2).map(({ arrows }) => arrows[0].from)).toEqual([
      "q1",
      "q2",
    ]);
    expect((await readWorkStatus(await open(students[0]))).attemptsLeft).toBe(1);
  });

  test("teammates opening and submitting at once share one canvas and cannot exceed the limit", async () => {
    const { students, hand, gradeOf, group } = await openClass({ groupWork: true, attemptLimit: 2 });
    const presses = [0, 1, 2, 3, 4, 5].map((n) =>
      hand(students[n % 2], "one-wrong-cell", { at: Date.now() + n * 5_000 }),
    );
    const others = [0, 1].map((n) => hand(students[n], "right"));
    const refusals = (await Promise.allSettled([...presses, ...others])).flatMap(({ reason }) => reason?.message ?? []);
    expect(new Set(refusals)).toEqual(new Set(["No attempts are left: the limit is 2."]));
    expect((await gradeOf(students[0])).attemptCount).toBe(2);
    expect(await database().workspace.count({ where: { groupId: group.id } })).toBe(1);
  });

  test("a double click is one attempt, and so is a resend after the deadline", async () => {
    const { students, hand, gradeOf } = await openClass({ dueAt: "2025-03-08T23:59" });
    const at = "2025-03-09T04:59:58Z";
    const first = await hand(students[0], "right", { at, requestId: "the-first-press" });
    expect(await hand(students[0], "right", { at })).toEqual(first);
    expect(await hand(students[0], "right", { requestId: "the-first-press" })).toEqual(first);
    expect((await gradeOf(students[0])).attemptCount).toBe(1);
  });

  test("a resend long after is merged with a teammate's equal answer, by when it was pressed", async () => {
    const { students, hand, open } = await openClass({ groupWork: true });
    const first = await hand(students[0], "right");
    const resend = { requestId: "a-late-resend", answer: worked("two-branches.right"), waitedMs: 60_000 };
    expect(await submit(await open(students[1]), resend, new Date(Date.now() + 58_000))).toEqual(first);
  });

  test("people whose requests share a query each get only their own", async () => {
    const { students, instructor, hand, open } = await openClass({ groupWork: true });
    const [member, , loner] = students;
    const [ours, theirs] = [await hand(member, "right"), await hand(loner, "one-wrong-cell")];
    const [shared, alone] = [(await open(member)).workspace.id, (await open(loner)).workspace.id];
    const stranger = await database().user.create({ data: { name: "Sample Stranger" } });
    const attemptIds = (user, id) =>
      loadWorkspace(user, id)
        .then(readWorkStatus)
        .then(
          ({ attempts }) => attempts.map((attempt) => attempt.id),
          ({ kind }) => kind,
        );
    const asked = [
      [instructor, alone, [theirs.submissionId]],
      [member, shared, [ours.submissionId]],
      [loner, alone, [theirs.submissionId]],
      [member, alone, "not-found"],
      [stranger, shared, "not-found"],
      [loner, "\0", "not-found"],
    ];
    expect(await Promise.all(asked.map(([user, id]) => attemptIds(user, id)))).toEqual(asked.map((row) => row[2]));
  });

  test("moving keeps earned grades and used attempts, and ends access to the old canvas", async () => {
    const { students, hand, gradeOf, open } = await openClass({ groupWork: true, attemptLimit: 1 });
    const [mover, , outsider] = students;
    const { workspace } = await open(mover);
    const { submissionId } = await hand(mover, "right");
    await database().enrollment.update({ where: { id: mover.placeId }, data: { groupId: null } });
    expect((await gradeOf(mover)).points).toBe(10);
    await expect(hand(mover, "right")).rejects.toThrow("No attempts are left");
    await expect(loadWorkspace(mover, workspace.id)).rejects.toThrow("does not exist");
    expect((await loadSubmission(mover, submissionId)).submissionId).toBe(submissionId);
    await expect(loadSubmission(outsider, submissionId)).rejects.toThrow("does not exist");
  });
});

describe("deadlines", () => {
  // The clocks of New York went forward on 9 March 2025, so this late window is 23 hours long.
  const ACROSS_THE_CHANGE = { dueAt: "2025-03-08T23:59", lateUntil: "2025-03-09T23:59", latePenaltyPercent: 25 };

  test("arrival decides between on time, late and closed", async () => {
    const { students, hand, gradeOf } = await openClass(ACROSS_THE_CHANGE);
    await hand(students[0], "right", { at: "2025-03-09T04:59:59Z" });
    await hand(students[1], "right", { at: "2025-03-10T03:59:59Z" });
    await expect(hand(students[2], "right", { at: "2025-03-10T04:00:00Z" })).rejects.toThrow("has closed");
    expect((await Promise.all(students.map(gradeOf))).map(({ points }) => points)).toEqual([10, 7.5, null]);
  });

  test("an extension reopens it for one student, and lifts a penalty already taken", async () => {
    const { students, hand, gradeOf, asStaff } = await openClass({ ...ACROSS_THE_CHANGE, attemptLimit: 1 });
    await hand(students[0], "one-wrong-cell", { at: "2025-03-09T12:00Z" });
    await grantExtension(await asStaff(), {
      granteeId: students[0].placeId,
      dueAt: "2099-01-01T00:00",
      extraAttempts: 1,
    });
    expect((await gradeOf(students[0])).isLate).toBe(false);
    await hand(students[0], "right");
    await expect(hand(students[1], "right")).rejects.toThrow("has closed");
    expect((await gradeOf(students[0])).points).toBe(10);
  });

  test("unsubmitted work is graded as it stood at the deadline, once", async () => {
    const { students, gradeOf, asStaff, open } = await openClass({ dueAt: "2025-03-08T23:59" });
    const { diagramId } = (await open(students[0])).workspace;
    const drawn = diffDiagrams(EMPTY_DIAGRAM, worked("two-branches.right"));
    await database().editBatch.createMany({
      data: [
        { diagramId, seq: 1, batchId: "before", edits: drawn, createdAt: new Date("2025-03-09T04:59Z") },
        {
          diagramId,
          seq: 2,
          batchId: "after",
          edits: [{ kind: "remove-state", id: "q3" }],
          createdAt: new Date("2025-03-09T05:01Z"),
        },
      ],
    });
    await database().diagram.update({ where: { id: diagramId }, data: { head: 2 } });
    expect(await collectUnsubmitted(await asStaff())).toBe(1);
    expect(await gradeOf(students[0])).toMatchObject({ points: 10, isLate: false });
    expect(await collectUnsubmitted(await asStaff())).toBe(0);
  });

  test("a withheld grade shows nowhere until the assignment closes", async () => {
    const {
      id,
      course,
      students: [student],
      hand,
      open,
      asStaff,
    } = await openClass({ feedbackLevel: "none" });
    const standing = async () =>
      readStandings(await loadCourse(student, course.id), [(await loadAssignment(student, id)).assignment]);
    await hand(student, "right");
    await allGraded();
    const before = await readWorkPage(await open(student));
    expect(before.status.attempts).toMatchObject([{ feedback: null, points: null, counts: false }]);
    expect(before.solution).toBeNull();
    expect(await standing()).toMatchObject([{ points: null, attemptCount: 1 }]);

    await setSolutionsReleased(await asStaff(), true);
    await expect.poll(standing).toMatchObject([{ points: 10, phase: "closed" }]);
    expect((await readWorkPage(await open(student))).solution.modelAnswer.states.length).toBeGreaterThan(5);
  });
});

describe("changing an assignment", () => {
  test("a corrected key regrades, lists what changed and keeps overrides", async () => {
    const { id, instructor, students, hand, gradeOf, edit, asStaff } = await openClass();
    await hand(students[0], "one-wrong-cell");
    await hand(students[1], "right");
    await recordOverride(await loadStudentWork(instructor, id, students[1].placeId), { points: 9, comment: "By hand" });
    await allGraded();
    expect((await edit(withOtherKey)).regradeCount).toBe(2);
    expect(await gradeOf(students[0])).toMatchObject({ points: 10 });
    expect(await gradeOf(students[1])).toMatchObject({ points: 9, computedPoints: 0 });
    expect((await readRegradeReport(await asStaff())).changes).toMatchObject([
      { previousPoints: 0, points: 10 },
      { previousPoints: 10, points: 0 },
    ]);
    expect((await edit(() => ({ title: "Renamed" }))).regradeCount).toBe(0);
  });

  test("a grade made against the old key is not stored", async () => {
    const { students, hand, gradeOf, edit, open } = await openClass();
    const { submissionId } = await hand(students[0], "right");
    const { problem } = await open(students[0]);
    const stale = await runTask("grade", {
      spec: problem.spec,
      answerJson: JSON.stringify(worked("two-branches.right")),
      partialCredit: false,
    });
    await edit(withOtherKey);
    await allGraded();
    await database().submission.update({
      where: { id: submissionId },
      data: { awaitingGrade: true, leasedUntil: new Date("2099") },
    });
    expect(await claimJobs(10)).toEqual([]);
    expect(await storeGrade({ id: submissionId, problemId: problem.id, revision: problem.revision }, stale)).toBe(
      false,
    );

    // A lease that has run out is what a dead server leaves behind.
    await database().submission.update({ where: { id: submissionId }, data: { leasedUntil: new Date(0) } });
    expect((await gradeOf(students[0])).points).toBe(0);
  });

  test("students' work cannot be deleted or orphaned", async () => {
    const { id, students, hand, edit, asStaff, gradeOf } = await openClass();
    await hand(students[0], "right");
    await expect(deleteAssignment(await asStaff())).rejects.toThrow("cannot be deleted");
    await expect(edit(() => ({ groupWork: true }))).rejects.toThrow("cannot switch");
    await expect(edit(({ problems }) => ({ problems: [{ ...problems[0], id: null }] }))).rejects.toThrow(
      "cannot be removed",
    );
    await unpublishAssignment(await asStaff());
    await expect(loadAssignment(students[0], id)).rejects.toThrow("does not exist");
    expect((await gradeOf(students[0])).points).toBe(10);
  });

  test("a broken key, dates out of order and a stale editor are refused by name", async () => {
    const { edit, asStaff } = await openClass();
    const noStart = nfaToDfaProblem({ ...worked("two-branches"), start: null });
    await expect(edit(({ problems }) => ({ problems: [{ ...problems[0], spec: noStart }] }))).rejects.toThrow(
      /Problem 1.*start/,
    );
    await expect(edit(() => ({ opensAt: "2030-01-02T00:00", dueAt: "2030-01-01T00:00" }))).rejects.toThrow(
      "before the opening",
    );
    const access = await asStaff();
    await expect(saveAssignment(access, { form: await readForm(access), version: 1, publish: true })).rejects.toThrow(
      "changed elsewhere",
    );
  });

  test("an assignment that has not opened is hidden from students", async () => {
    const { id, students } = await openClass({ opensAt: "2099-01-01T00:00" });
    await expect(loadAssignment(students[0], id)).rejects.toThrow("does not exist");
  });

  test("a copy and an export both keep everything but the dates", async () => {
    const { instructor, course, asStaff } = await openClass({
      dueAt: "2030-01-01T00:00",
      attemptLimit: 3,
      instructions: "$a^*$",
    });
    const [source, target] = [await asStaff(), await loadCourse(instructor, course.id)];
    const file = await exportAssignment(source);
    const imported = await loadAssignment(instructor, await importAssignment(target, file));
    const copied = await loadAssignment(instructor, await copyAssignment(source, target));
    expect(await exportAssignment(imported)).toBe(file);
    expect(JSON.parse(await exportAssignment(copied))).toEqual({
      ...JSON.parse(file),
      title: "Untitled assignment (copy)",
    });
    expect(imported.assignment).toMatchObject({ dueAt: null, publishedAt: null, attemptLimit: 3 });
    await expect(importAssignment(target, '{"format":"powerset/1"}')).rejects.toThrow("not an exported assignment");
  });
});
