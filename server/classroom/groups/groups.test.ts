import { expect, test } from "vitest";
import { database } from "../../runtime";
import { openClass, useGradedRuntime } from "../../testing/classroom";
import { addCourse, successes } from "../../testing/people";
import { loadCourse, loadWorkspace } from "../access";
import { makeRandomGroups, removeGroup, saveGroup, setGroupSizeLimit } from "./arrange";
import { chooseGroup, groupChoice } from "./choose";
import { groupEditShares, listGroups } from "./list";

useGradedRuntime();

async function groupWork() {
  const opened = await openClass({ groupWork: true });
  const access = (user = opened.instructor) => loadCourse(user, opened.course.id);
  const { workspace } = await opened.open(opened.students[0]);
  async function draw(user) {
    const { head: seq } = await database().diagram.update({
      where: { id: workspace.diagramId },
      data: { head: { increment: 1 } },
    });
    await database().editBatch.create({
      data: { diagramId: workspace.diagramId, seq, batchId: `${seq}`, authorId: user.id, edits: [] },
    });
  }
  return { ...opened, access, workspace, draw };
}

test("a student who is moved keeps their grade and loses the canvas; so does a group that is removed", async () => {
  const course = await groupWork();
  const [moved, stayed] = course.students;
  await course.hand(moved, "right");
  const earned = await course.gradeOf(moved);
  await saveGroup(await course.access(), { add: [moved.placeId], remove: [] });
  await expect(loadWorkspace(moved, course.workspace.id)).rejects.toThrow("no longer have access");
  await removeGroup(await course.access(), course.group.id);
  await expect(loadWorkspace(stayed, course.workspace.id)).rejects.toThrow("no longer have access");
  expect(await listGroups(await course.access())).toMatchObject([
    { name: "Group 2", members: [{ id: moved.placeId }] },
  ]);
  expect([(await course.gradeOf(moved)).points, (await course.gradeOf(stayed)).points]).toEqual([
    earned.points,
    earned.points,
  ]);
  expect(earned.points).toBeGreaterThan(0);
});

test("a group takes neither outsiders, nor staff, nor a name in use", async () => {
  const [own, other] = [await addCourse(), await addCourse()];
  const access = await own.access();
  const group = await saveGroup(access, { name: "Team", add: [], remove: [] });
  for (const { placeId } of [await other.enroll(), await own.enroll("assistant")]) {
    await expect(saveGroup(access, { groupId: group.id, add: [placeId], remove: [] })).rejects.toThrow(
      "no longer in the course",
    );
  }
  await expect(saveGroup(await other.access(), { groupId: group.id, add: [], remove: [] })).rejects.toThrow(
    "no longer exists",
  );
  await removeGroup(await other.access(), group.id);
  await expect(saveGroup(access, { name: "TEAM", add: [], remove: [] })).rejects.toThrow("already a group");
});

test("random groups keep to sections, and replace the others only when asked", async () => {
  const own = await addCourse();
  const rows = Array.from(
    { length: 14 },
    (_, at) => `Sample Student ${at},${at < 9 ? "A" : "B"},${at < 2 ? "Team" : ""}`,
  );
  await own.import(["Name,Section,Group", ...rows].join("\n"));
  const access = await own.access();
  const sections = async () =>
    (await listGroups(access)).map(({ members }) => members.map(({ section }) => section).join(""));
  await makeRandomGroups(access, { size: 3, everyone: false, withinSections: true });
  expect(await sections()).toEqual(["AAA", "AA", "AA", "BBB", "BB", "AA"]);
  await makeRandomGroups(access, { size: 7, everyone: true, withinSections: false });
  expect((await sections()).map(({ length }) => length)).toEqual([7, 7]);
  const { placeId } = await own.enroll();
  await makeRandomGroups(access, { size: 7, everyone: true, withinSections: false, joinedOnly: true });
  expect(await listGroups(access)).toMatchObject([{ members: [{ id: placeId }] }]);
});

test("students racing for a group never overfill it, and choose only when allowed", async () => {
  const own = await addCourse();
  const { id } = await saveGroup(await own.access(), { add: [], remove: [] });
  const students = await Promise.all(Array.from({ length: 12 }, async () => own.access(await own.enroll())));
  await expect(chooseGroup(students[0], { id })).rejects.toThrow("staff make the groups");
  expect((await groupChoice(students[0])).groups).toEqual([]);
  await setGroupSizeLimit(await own.access(), 3);
  expect(await successes(students.map((student) => chooseGroup(student, { id })))).toBe(3);
  await expect(chooseGroup(await own.access(), "new")).rejects.toThrow("Only students");
});

test("a group that a student starts and leaves is cleared away", async () => {
  const own = await addCourse();
  await setGroupSizeLimit(await own.access(), 2);
  const student = await own.access(await own.enroll());
  await chooseGroup(student, "new");
  expect(await listGroups(student)).toHaveLength(1);
  await chooseGroup(student, "none");
  expect(await listGroups(student)).toEqual([]);
});

test("nobody can look into a group's drawing and leave again", async () => {
  const course = await groupWork();
  await setGroupSizeLimit(await course.access(), 4);
  await course.draw(course.students[0]);
  const visitor = await course.access(course.students[2]);
  await chooseGroup(visitor, { id: course.group.id });
  for (const choice of ["none", "new"])
    await expect(chooseGroup(visitor, choice)).rejects.toThrow("only staff can move you");
});

test.each([
  ["the group", ({ group }) => ({ groupId: group.id })],
  ["a member", ({ students }) => ({ enrollmentId: students[1].placeId })],
])("once the deadline has passed, nobody moves in or out while %s has more time", async (_, grantee) => {
  const course = await groupWork();
  await setGroupSizeLimit(await course.access(), 4);
  await course.edit(() => ({ dueAt: "2020-01-01T12:00" }));
  const { id } = await database().extension.create({
    data: { assignmentId: course.id, dueAt: new Date("2099-01-01"), ...grantee(course) },
  });
  const joinIn = async () => chooseGroup(await course.access(course.students[2]), { id: course.group.id });
  await expect(joinIn()).rejects.toThrow("still open past its deadline");
  await expect(chooseGroup(await course.access(course.students[0]), "none")).rejects.toThrow("past its deadline");
  await database().extension.update({ where: { id }, data: { dueAt: new Date("2020-01-02") } });
  await joinIn();
});

test.each([
  ["has submitted", (course) => course.hand(course.students[0], "right")],
  [
    "has a drawing and no members",
    async (course) => {
      await course.draw(course.students[0]);
      await saveGroup(await course.access(), {
        groupId: course.group.id,
        add: [],
        remove: course.students.map(({ placeId }) => placeId),
      });
    },
  ],
])("nobody joins a group that %s", async (_, finish) => {
  const course = await groupWork();
  await setGroupSizeLimit(await course.access(), 4);
  await finish(course);
  const latecomer = await course.access(course.students[2]);
  expect((await groupChoice(latecomer)).groups).toMatchObject([{ isOpen: false }]);
  await expect(chooseGroup(latecomer, { id: course.group.id })).rejects.toThrow("only staff can add");
});

test("shares of the edits name idle members and former ones", async () => {
  const course = await groupWork();
  const [first, , outsider] = course.students;
  for (const author of [first, first, outsider]) await course.draw(author);
  expect(await groupEditShares(await course.access(), course.group.id)).toMatchObject([
    { name: "Sample Student 1", edits: 2, isMember: true },
    { name: "Sample Student 3", edits: 1, isMember: false },
    { name: "Sample Student 2", edits: 0, isMember: true },
  ]);
});
