import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expectSaved, pressSubmit, resultOn, worked } from "./support/assignments";
import { CanvasDriver } from "./support/canvas";
import { expect, expectAccessible, test } from "./support/fixtures";
import { PASSWORD } from "./support/seed";

const ROSTER = `Student,ID,SIS User ID,SIS Login ID,Section
    Points Possible,,,,
"A, Sample",41,00123,sample-a,One
"B, Sample",42,00456,sample-b,One
"C, Sample",43,00789,sample-c,Two
=Formula,44,00999,sample-d,Two
`;

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const follow = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();

async function downloaded(page: Page, start: () => Promise<void>): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return readFile(await download.path(), "utf8");
}

async function chooseMore(page: Page, item: string): Promise<void> {
  await press(page, "More");
  await page.getByRole("menuitem", { name: item }).click();
}

async function importMachine(page: Page, machine: object): Promise<void> {
  const buffer = Buffer.from(JSON.stringify({ format: "powerset/1", ...machine }));
  await press(page, "Import");
  await page.locator("input[type=file]").setInputFiles({ name: "machine.json", mimeType: "application/json", buffer });
}

async function importAnswer(student: Page, name: string): Promise<void> {
  await importMachine(student, worked(`two-branches.${name}`));
  await expect(new CanvasDriver(student).arrow("q2", name === "right" ? "q3" : "q2")).toBeAttached();
  await expectSaved(student);
}

test("a term in miniature, from the roster to the export", async ({ server, seed, pageFor }) => {
  test.setTimeout(300_000);
  const { course, instructor } = await seed.course(0, { timeZone: "America/New_York" });
  const teacher = await pageFor(instructor);
  const students = await Promise.all([0, 1, 2].map(() => pageFor(null, { timezoneId: "Europe/Berlin" })));
  const [a, b, c] = students;
  const row = (name: string) => teacher.getByRole("row").filter({ hasText: name });
  const tile = (name: string) => teacher.getByRole("listitem", { name });

  await test.step("the roster is imported, and three students use their personal links", async () => {
    await teacher.goto(`/courses/${course.id}/people`);
    await press(teacher, "Import roster");
    await teacher.getByLabel("Or paste").fill(ROSTER);
    await press(teacher, "Preview");
    await press(teacher, "Import");
    await press(teacher, "Personal links");
    const sheet = await downloaded(teacher, () => press(teacher, "Download links"));
    for (const [index, student] of students.entries()) {
      await student.goto(new RegExp(`^Sample ${"ABC"[index]},.*,(\\S+)`, "m").exec(sheet)[1]);
      await student.getByLabel("Password", { exact: true }).fill(PASSWORD);
      await press(student, "Create account and join");
      await expect(student.getByText("No assignments yet")).toBeVisible();
    }
  });

  await test.step("an assignment is published, and its due date shows in the viewer's zone", async () => {
    await teacher.goto(`/courses/${course.id}`);
    await press(teacher, "New assignment");
    await teacher.getByLabel("Title", { exact: true }).fill("Week 1");
    await press(teacher, "Publish");
    await expect(teacher.getByText(/Not saved. Problem 1 is not ready/)).toBeVisible();
    await importMachine(teacher, worked("two-branches"));
    await expect(teacher.getByText("This problem is ready")).toBeVisible();
    await teacher.getByLabel("Due", { exact: true }).fill("2099-07-01T23:59");
    await teacher.getByLabel("Attempts for each problem").fill("1");
    await press(teacher, "Publish");
    await expect(row("Sample A")).toContainText("Nothing yet");
    await follow(teacher, "Live room");
    await expect(tile("Sample A")).toContainText("Not started");
    await expect(a.getByRole("link", { name: /Week 1/ })).toContainText(/Jul 2, 2099, 5:59\sAM GMT\+2/);
    await expectAccessible(a);
    for (const student of students) await student.getByRole("link", { name: /Week 1/ }).click();
  });

  await test.step("the wall shows drawings and a raised hand, and projects without names", async () => {
    const fullSize = teacher.viewportSize();
    await teacher.setViewportSize({ width: 320, height: 300 });
    await importAnswer(a, "one-wrong-cell");
    await importAnswer(b, "one-wrong-cell");
    await importAnswer(c, "right");
    await press(b, "Ask for help");
    await expect(tile("Sample B")).toContainText("Asking for help");
    // A tile that was out of sight catches up.
    await tile("Sample C").scrollIntoViewIfNeeded();
    await expect(tile("Sample C").locator("svg desc")).toContainText("q2q3");
    await teacher.setViewportSize(fullSize);
    await expect(tile("Sample A")).toContainText("Working");
    await expect(tile("Sample A").locator("svg desc")).toContainText("q2q3");
    await expectAccessible(teacher);
    await press(teacher, "Project the work of Sample A");
    await expect(teacher.getByRole("dialog").getByRole("img", { name: "Answer" })).toBeVisible();
    await expect(teacher.getByRole("dialog")).not.toContainText("Sample");
    await press(teacher, "Close");
    await follow(teacher, "Join Sample B");
    await expect(new CanvasDriver(teacher).states).toHaveCount(6);
    await press(teacher, "Asking for help: lower the hand");
    await expect(b.getByRole("button", { name: "Ask for help" })).toBeVisible();
    await follow(teacher, "Results");
    await expect(row("Sample A")).toBeVisible();
  });

  await test.step("one comment reaches everyone who made the same mistake", async () => {
    await follow(teacher, "Insight");
    for (const student of [a, b]) {
      await pressSubmit(student);
      await press(student, "Submit it");
      await expect(student.getByText("0 attempts left")).toBeVisible();
    }
    await expect(teacher.getByRole("heading", { name: "2 students made this same mistake" })).toBeVisible();
    await expect(teacher.getByRole("list", { name: "Scores" })).toContainText("0% 2");
    await teacher.getByLabel("One comment for all of them").fill("Look again at q2 on b.");
    await press(teacher, "Save comment");
    for (const student of [a, b]) await expect(resultOn(student)).toContainText("Look again at q2 on b.");
    await expectAccessible(teacher);
  });

  await test.step("the deadline is moved into the past, and one student gets an extension", async () => {
    await follow(teacher, "Edit");
    await teacher.getByLabel("Due", { exact: true }).fill("2025-01-10T23:59");
    await press(teacher, "Save changes");
    await expect(c.getByText("Closed", { exact: true })).toBeVisible();
    await expect(c.getByRole("button", { name: "Submit", exact: true })).toBeDisabled();
    // What has happened so far is put before that deadline.
    await server.database.editBatch.updateMany({ data: { createdAt: new Date("2025-01-09") } });
    await server.database.submission.updateMany({ data: { submittedAt: new Date("2025-01-10") } });

    await follow(teacher, "Extensions");
    await teacher.getByLabel("For", { exact: true }).selectOption({ label: "Sample A (sample-a)" });
    await teacher.getByLabel("New due date").fill("2099-07-01T23:59");
    await teacher.getByLabel("Extra attempts").fill("1");
    await press(teacher, "Grant");
    await expect(a.getByText("1 attempt left")).toBeVisible();
    await importAnswer(a, "right");
    await pressSubmit(a);
    await press(a, "Submit it");
    await expect(resultOn(a)).toContainText("10 / 10");
  });

  await test.step("unsubmitted work is graded, and a grade is entered by hand", async () => {
    await follow(teacher, "Results");
    await press(teacher, "Grade unsubmitted work");
    await press(teacher, "Grade it");
    await expect(row("Sample C")).toContainText("10 / 10");
    await row("Sample B").getByRole("link").click();
    await teacher.getByLabel("Points").fill("6.5");
    await teacher.getByLabel("Comment").fill("One slip.");
    await press(teacher, "Save grade");
    await expect(teacher.getByRole("list", { name: "Changes by hand" })).toContainText("Sample Instructor");
    await expectAccessible(teacher);
  });

  await test.step("turning on partial credit regrades, and the grade by hand stays", async () => {
    await follow(teacher, "Edit");
    await teacher.getByLabel("Partial credit").check();
    await press(teacher, "Save changes");
    await expect(teacher.getByText("4 of 4 attempts graded again, and 2 changed")).toBeVisible();
    await expect(teacher.getByRole("region", { name: "Results" }).getByRole("row", { name: /Sample B/ })).toContainText(
      "6.5 / 10",
    );
  });

  await test.step("released solutions reach all but the student with an extension", async () => {
    await chooseMore(teacher, "Release solutions");
    await press(teacher, "Release");
    await expect(b.getByRole("button", { name: "Model answer" })).toBeVisible();
    await a.reload();
    await expect(resultOn(a)).toBeVisible();
    await expect(a.getByRole("button", { name: "Model answer" })).toBeHidden();
    await b.goto("/");
    await expect(b.getByRole("link", { name: /Week 1/ })).toContainText(/One slip.*6.5 \/ 10/);
  });

  await test.step("the assignment is exported and imported, and the grades go back to Canvas", async () => {
    const file = await downloaded(teacher, () => chooseMore(teacher, "Export as a file"));
    await teacher.goto(`/courses/${course.id}`);
    await expect(teacher.getByRole("button", { name: "Import" })).toBeEnabled();
    await teacher
      .getByLabel("Assignment file")
      .setInputFiles({ name: "week.json", mimeType: "application/json", buffer: Buffer.from(file, "utf16le") });
    await expect(teacher.getByText("Draft", { exact: true }).first()).toBeVisible();
    await expect(new CanvasDriver(teacher).states).toHaveCount(4);

    await follow(teacher, course.name);
    await follow(teacher, "Gradebook");
    await expect(row("=Formula")).toContainText("missing");
    await expectAccessible(teacher);
    await teacher.getByLabel("Find a student").fill("sample-b");
    await expect(row("Sample A")).toBeHidden();
    await expect(row("Sample B").getByRole("link")).toHaveText("by hand 6.5");
    await press(teacher, "Export");
    await teacher.getByLabel("Format").selectOption("canvas");
    expect((await downloaded(teacher, () => press(teacher, "Download"))).trimEnd().split("\r\n")).toEqual([
      "Student,ID,SIS User ID,SIS Login ID,Section,Week 1",
      "Points Possible,,,,,10",
      `"'=Formula",44,00999,sample-d,Two,`,
      '"A, Sample",41,00123,sample-a,One,10',
      '"B, Sample",42,00456,sample-b,One,6.5',
      '"C, Sample",43,00789,sample-c,Two,10',
    ]);
  });
});
