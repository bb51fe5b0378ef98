import { describe, expect, test } from "vitest";
import { dropMember, setRole } from "../classroom/people/members";
import { database } from "../runtime";
import { addCourse, addUser, PASSWORD, successes, tokenOf } from "../testing/people";
import { useTestRuntime } from "../testing/runtime";
import { authenticate } from "./accounts";
import { createResetLink, resetPassword } from "./resets";

useTestRuntime();

const giving = (data) => (_, student) => database().user.update({ where: { id: student.id }, data });

describe.each([
  ["becomes an administrator", giving({ isAdmin: true })],
  ["may create courses", giving({ canTeach: true })],
  ["uses campus sign-in", giving({ campusIdentity: "subject" })],
  ["becomes an instructor too", async (own, student) => setRole(await own.member(student.placeId), "instructor")],
  ["is dropped", async (own, student) => dropMember(await own.member(student.placeId))],
  ["is in someone else's course", async (_, student) => (await addCourse()).enroll("student", student)],
  [
    "was dropped from someone else's course",
    async (_, student) => {
      const other = await addCourse();
      await dropMember(await other.member((await other.enroll("student", student)).placeId));
    },
  ],
  [
    "is in a course where the maker only assists",
    async (own, student) => {
      const other = await addCourse();
      await other.enroll("student", student);
      await other.enroll("assistant", own.instructor);
    },
  ],
  [
    "is no longer taught by the maker",
    async (own) => {
      await own.enroll("instructor");
      await setRole(await own.member((await own.access()).enrollment.id), "assistant");
    },
  ],
])("when the student %s", (_, change) => {
  test("an earlier link is dead, and no new one is made", async () => {
    const own = await addCourse();
    const student = await own.enroll();
    const token = tokenOf(await createResetLink(own.instructor, student.id));
    await change(own, student);
    await expect(resetPassword(token, PASSWORD)).rejects.toThrow("link has been used");
    await expect(createResetLink(own.instructor, student.id)).rejects.toThrow("Only an administrator");
  });
});

test("only the newest link works, only once, and only for two days", async () => {
  const own = await addCourse();
  const student = await own.enroll();
  await (await addCourse(own.instructor)).enroll("assistant", student);
  const link = async () => tokenOf(await createResetLink(own.instructor, student.id));
  const [older, newer] = [await link(), await link()];
  expect(await successes([older, newer, newer].map((token) => resetPassword(token, PASSWORD)))).toBe(1);
  expect((await authenticate(student.email, PASSWORD)).sessionVersion).toBe(student.sessionVersion + 1);

  const expired = await link();
  await database().accessLink.updateMany({
    where: { userId: student.id },
    data: { expiresAt: new Date(Date.now() - 1) },
  });
  await expect(resetPassword(expired, PASSWORD)).rejects.toThrow("expired");
});

test("putting someone's address on a roster gives no hold on their account", async () => {
  const [own, stranger] = [await addCourse(), await addUser()];
  await own.import(stranger.email);
  await expect(createResetLink(own.instructor, stranger.id)).rejects.toThrow("Only an administrator");
});

test("an administrator can reset a campus account, which then chooses a login", async () => {
  const user = await addUser({ email: null, campusIdentity: "another subject" });
  const token = tokenOf(await createResetLink(await addUser({ isAdmin: true }), user.id));
  await expect(resetPassword(token, PASSWORD)).rejects.toThrow("Enter an email or username");
  expect(await authenticate(await resetPassword(token, PASSWORD, "Chosen"), PASSWORD)).toMatchObject({
    id: user.id,
    campusIdentity: null,
  });
});
