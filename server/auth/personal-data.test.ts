import { expect, test } from "vitest";
import { loadCourse } from "../classroom/access";
import { readDiagram } from "../live/store";
import { database } from "../runtime";
import { allGraded, openClass, useGradedRuntime } from "../testing/classroom";
import { addCourse, addUser, successes } from "../testing/people";
import { findAccounts, loadAccount, setRights } from "./administration";
import { erasePerson, exportPerson } from "./personal-data";

useGradedRuntime();

const addAdministrator = () => addUser({ name: "Sample Administrator", isAdmin: true });

async function rowsMentioning(text: string): Promise<string[]> {
  const tables = await database()
    .$queryRaw`SELECT tablename::text AS name FROM pg_tables WHERE schemaname = current_schema()`;
  const found = [];
  for (const { name } of tables) {
    const rows = await database().$queryRawUnsafe(`SELECT 1 FROM "${name}" AS r WHERE r::text ILIKE $1`, `%${text}%`);
    if (rows.length > 0) found.push(name);
  }
  return found.sort();
}

test("a person's data is exported, and erased without harm to a teammate", async () => {
  const administrator = await addAdministrator();
  const course = await openClass({ groupWork: true });
  const [leaver, teammate] = course.students;
  await database().user.update({
    where: { id: leaver.id },
    data: {
      name: "Leaver",
      email: "leaver@example.edu",
      passwordHash: "secret-hash",
      enrollments: { updateMany: { where: {}, data: { name: "Leaver" } } },
    },
  });
  const { diagramId } = (await course.open(leaver)).workspace;
  const edits = [{ kind: "add-state", id: "s", name: "shared", x: 0, y: 0 }];
  await database().editBatch.create({ data: { diagramId, seq: 1, batchId: "b", authorId: leaver.id, edits } });
  const { snapshot } = await database().diagram.update({ where: { id: diagramId }, data: { head: 1 } });
  await database().diagram.create({ data: { ownerId: leaver.id, title: "Leaver's own", snapshot } });
  await database().chatMessage.create({ data: { diagramId, authorId: leaver.id, text: "Leaver here" } });
  await database().chatMessage.create({ data: { diagramId, authorId: teammate.id, text: "a teammate's words" } });
  await course.hand(leaver, "right");
  await allGraded();
  const grade = await course.gradeOf(teammate);

  const access = await loadAccount(administrator, leaver.id);
  const exported = await exportPerson(access);
  expect(exported).toMatchObject({
    account: { email: "leaver@example.edu" },
    courses: [{ submissions: [{ score: 1 }] }],
    diagrams: [{ title: "Leaver's own" }],
    edits: [{ edits }],
    chat: [{ text: "Leaver here" }],
  });
  expect(JSON.stringify(exported)).not.toMatch(/secret-hash|teammate's words|Sample Student 2/);

  expect(await rowsMentioning("leaver")).toEqual(["ChatMessage", "Diagram", "Enrollment", "User"]);
  await erasePerson(access);
  expect(await rowsMentioning("leaver")).toEqual([]);
  expect(await course.gradeOf(teammate)).toEqual(grade);
  expect((await readDiagram(diagramId)).states).toMatchObject([{ name: "shared" }]);
});

test("a course whose only instructor is erased goes to the administrator", async () => {
  const [administrator, { course, instructor }] = [await addAdministrator(), await addCourse()];
  await erasePerson(await loadAccount(administrator, instructor.id));
  expect((await loadCourse(administrator, course.id)).isInstructor).toBe(true);
});

test("administrators cannot remove themselves, or both remove each other", async () => {
  const [first, second] = [await addAdministrator(), await addAdministrator()];
  await expect(erasePerson(await loadAccount(first, first.id))).rejects.toThrow("Another administrator");
  const removals = [await loadAccount(first, second.id), await loadAccount(second, first.id)];
  expect(await successes(removals.map((access) => setRights(access, { isAdmin: false, canTeach: false })))).toBe(1);
});

test("only an administrator finds accounts, and a search is plain text", async () => {
  const wanted = await addUser({ name: "100% Sample" });
  await expect(findAccounts(wanted, "")).rejects.toThrow("Only an administrator");
  expect((await findAccounts(await addAdministrator(), "%")).accounts.map(({ id }) => id)).toEqual([wanted.id]);
});
