import { expect, test } from "vitest";
import { database } from "../runtime";
import { openClass, useGradedRuntime } from "../testing/classroom";
import { addCourse, entriesOf } from "../testing/people";
import { loadCourse } from "./access";
import { dropMember } from "./people/members";
import { mergePlaces } from "./people/merging";
import { importRoster, previewRoster } from "./roster";

useGradedRuntime();

const CANVAS =
  'Student,ID,SIS User ID,SIS Login ID,Section\n"One, Sample",41,00123,one,A\n"Two, Sample",42,00456,two,B';
const MOODLE =
  "First name,Last name,ID number,Email address,Groups\nSample,One,00123,one@example.edu,Team 1\nSample,Two,00456,two@example.edu,team 1";

test("one class imported twice at once, and then from another LMS, is there once with all its ids", async () => {
  const own = await addCourse();
  await Promise.all([own.import(CANVAS), own.import(CANVAS)]);
  expect(await own.import(MOODLE)).toEqual({ added: 0, changed: 2, dropped: 0 });
  expect(await own.import(MOODLE)).toEqual({ added: 0, changed: 0, dropped: 0 });
  const group = { name: "Team 1" };
  expect(await own.students()).toMatchObject([
    {
      sortName: "One, Sample",
      lmsId: "41",
      studentId: "00123",
      username: "one",
      email: "one@example.edu",
      section: "A",
      group,
    },
    {
      sortName: "Two, Sample",
      lmsId: "42",
      studentId: "00456",
      username: "two",
      email: "two@example.edu",
      section: "B",
      group,
    },
  ]);
});

test("the preview changes nothing, and says what an import would do", async () => {
  const own = await addCourse();
  await own.import("Name,Student ID\nSample One,1\nSample Two,2\nSample Three,3\nSample Four,4");
  const joiner = await own.enroll();
  await database().enrollment.updateMany({
    where: { courseId: own.course.id, studentId: "3" },
    data: { droppedAt: new Date() },
  });
  const before = await own.students();
  const roster = `Name,Student ID,Email\nSample One,1,\nSample Two,2,two@example.edu\nSample Three,3,\nSample Five,5,${joiner.email}\nSample Instructor,,${own.instructor.email}`;
  const { rows, absent, alreadyJoined } = await previewRoster(await own.access(), entriesOf(roster));
  expect(rows.map(({ change }) => change)).toEqual(["same", "changed", "dropped", "new", "staff"]);
  expect([absent, alreadyJoined]).toEqual([["Sample Four"], 1]);
  expect(await own.students()).toEqual(before);

  expect(await own.import(roster, { dropAbsent: true })).toEqual({ added: 1, changed: 1, dropped: 1 });
  expect((await own.students({ droppedAt: null })).map(({ name }) => name)).toEqual([
    "Sample Five",
    "Sample One",
    "Sample Student",
    "Sample Two",
  ]);
});

test("groups are left alone unless asked for", async () => {
  const own = await addCourse();
  await own.import(MOODLE, { useGroups: false });
  expect(await database().group.count({ where: { courseId: own.course.id } })).toBe(0);
});

test("merging gives a student what their roster place had earned and been granted", async () => {
  const course = await openClass({ groupWork: true });
  const [teammate, , joiner] = course.students;
  const access = await loadCourse(course.instructor, course.course.id);
  await importRoster(access, entriesOf("Name,Student ID,Group\nSample Three,003,Group 1"), {
    useGroups: true,
    dropAbsent: false,
  });
  const { id: placeId } = await database().enrollment.findFirstOrThrow({ where: { studentId: "003" } });
  await course.hand(teammate, "right");
  const dueAt = new Date("2030-01-01");
  await database().extension.create({ data: { assignmentId: course.id, enrollmentId: placeId, dueAt } });
  await database().extension.create({
    data: { assignmentId: course.id, enrollmentId: joiner.placeId, extraAttempts: 2 },
  });

  const pair = { placeId, joinedId: joiner.placeId };
  await expect(mergePlaces(await (await addCourse()).access(), [pair])).rejects.toThrow("can be merged");
  await expect(mergePlaces(access, [{ ...pair, placeId: teammate.placeId }])).rejects.toThrow("can be merged");
  await mergePlaces(access, [pair]);
  expect(
    await database().enrollment.findMany({ where: { studentId: "003" }, include: { extensions: true, credits: true } }),
  ).toMatchObject([
    { userId: joiner.id, groupId: course.group.id, extensions: [{ dueAt, extraAttempts: 2 }], credits: [{}] },
  ]);
});

test("merging brings a detached place's work along, and is refused rather than lose any", async () => {
  const course = await openClass();
  const [detached, busy, idle] = course.students;
  await course.hand(detached, "right");
  await course.hand(busy, "one-wrong-cell");
  await course.open(idle);
  const { points } = await course.gradeOf(detached);
  await database().enrollment.update({ where: { id: detached.placeId }, data: { userId: null, onRoster: true } });
  const access = await loadCourse(course.instructor, course.course.id);
  const mergeInto = (student) => mergePlaces(access, [{ placeId: detached.placeId, joinedId: student.placeId }]);
  await expect(mergeInto(busy)).rejects.toThrow("work on the same problem");
  await mergeInto(idle);
  expect((await course.gradeOf(idle)).points).toBe(points);
  expect(points).toBeGreaterThan(0);
});

test("dropping keeps a student's grade", async () => {
  const course = await openClass();
  const [student] = course.students;
  await course.hand(student, "right");
  const access = await loadCourse(course.instructor, course.course.id);
  await dropMember({
    ...access,
    member: await database().enrollment.findUniqueOrThrow({ where: { id: student.placeId } }),
  });
  expect(await database().credit.count({ where: { enrollmentId: student.placeId } })).toBe(1);
});
