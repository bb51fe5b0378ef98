import { readFile } from "node:fs/promises";
import type { Page, WebSocket } from "@playwright/test";
import { expect, expectAccessible, test } from "./support/fixtures";
import { PASSWORD } from "./support/seed";

const NEW_PASSWORD = "another long passphrase";

const CANVAS_EXPORT = `Student,ID,SIS User ID,SIS Login ID,Section
    Points Possible,,,,
"One, Sample",41,00123,rostered1,A
"Two, Sample",42,00456,rostered2,A
=Formula,43,00789,rostered3,B
"Student, Test",49,,0f0f,A
`;

const press = (page: Page, name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();

const rowOf = (page: Page, name: string) => page.getByRole("row").filter({ hasText: name });

async function signUp(page: Page, name: string, login: string, button = "Create account and join"): Promise<void> {
  await page.getByLabel("Full name").fill(name);
  await page.getByLabel("Email or username").fill(login);
  await page.getByLabel("Password", { exact: true }).fill(PASSWORD);
  await press(page, button);
}

async function signIn(page: Page, login: string, password: string): Promise<void> {
  await page.getByLabel("Email or username").fill(login);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await press(page, "Sign in");
}

async function choose(page: Page, subject: string, item: string): Promise<void> {
  await press(page, `Actions for ${subject}`);
  await page.getByRole("menuitem", { name: item }).click();
}

async function createLink(page: Page): Promise<string> {
  await press(page, "Create link");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await press(page, "Done");
  return link;
}

test("the administrator sets up, opens a course, and is joined by an assistant and a student", async ({
  server,
  pageFor,
}) => {
  const teacher = await pageFor(null);
  await teacher.goto(server.setupLink);
  await signUp(teacher, "Sample Instructor", "instructor@example.edu", "Create administrator");
  await expect(teacher.getByRole("link", { name: /Sample course/ }).first()).toBeVisible();
  await teacher.goto("/courses/new");
  await teacher.getByLabel("Course name").fill("Automata");
  await press(teacher, "Create course");
  await teacher.getByRole("link", { name: "People", exact: true }).click();
  const joinLink = await teacher.getByLabel("Join link", { exact: true }).inputValue();
  await press(teacher, "Invite staff");
  const invitation = await createLink(teacher);

  const student = await pageFor(null);
  await student.goto(server.setupLink);
  await expect(student.getByRole("heading", { name: "This link no longer works" })).toBeVisible();
  await student.goto("/join");
  await student.getByLabel("Join code").fill(joinLink.slice(-8).toLowerCase());
  await press(student, "Continue");
  await expect(student.getByRole("heading", { name: "Join Automata" })).toBeVisible();
  await expectAccessible(student);
  await signUp(student, "Sample Student 1", "student1");
  await expect(student.getByRole("heading", { name: "Automata", exact: true })).toBeVisible();
  await expect(rowOf(teacher, "Sample Student 1")).toBeVisible();

  const assistant = await pageFor(null);
  await assistant.goto(invitation);
  await signUp(assistant, "Sample Assistant", "assistant@example.edu");
  await assistant.getByRole("link", { name: "People", exact: true }).click();
  await expect(rowOf(assistant, "Sample Student 1")).toBeVisible();
  await expect(assistant.getByRole("button", { name: /Actions for|Invite staff/ })).toHaveCount(0);

  await choose(teacher, "Sample Student 1", "Drop");
  await press(teacher, "Drop");
  await expect(teacher.getByText("Dropped 1")).toBeVisible();
  await expect(teacher.getByRole("dialog")).toBeHidden();
  await expect(rowOf(teacher, "Sample Student 1")).toBeHidden();
  await student.goto(joinLink);
  await press(student, "Join course");
  await expect(student.getByText("You were dropped from this course")).toBeVisible();
});

test("a roster is previewed and imported; one student uses a personal link and one is merged", async ({
  seed,
  pageFor,
}) => {
  const { course, instructor } = await seed.course();
  await seed.enroll(course, await seed.user("Sample Two", { email: "rostered2@example.edu" }));
  const teacher = await pageFor(instructor);
  await teacher.goto(`/courses/${course.id}/people`);
  await press(teacher, "Import roster");
  const file = { name: "grades.csv", mimeType: "text/csv", buffer: Buffer.from(`\ufeff${CANVAS_EXPORT}`, "utf16le") };
  await teacher.locator("input[type=file]").setInputFiles(file);
  await expect(teacher.getByLabel("Or paste")).toHaveValue(CANVAS_EXPORT);
  await press(teacher, "Preview");
  await expect(teacher.getByText("3 new", { exact: true })).toBeVisible();
  await expect(teacher.getByText("Canvas's test student is left out")).toBeVisible();
  await expectAccessible(teacher);
  await press(teacher, "Import");

  await press(teacher, "Review matches");
  await teacher.getByRole("checkbox", { name: "Sample Two" }).check();
  await press(teacher, "Merge ticked");
  await expect(rowOf(teacher, "Sample Two")).toHaveText([/00456.*Student/]);

  await press(teacher, "Personal links");
  const [download] = await Promise.all([teacher.waitForEvent("download"), press(teacher, "Download links")]);
  const sheet = await readFile(await download.path(), "utf8");
  expect(sheet).toContain(`"'=Formula"`);
  const [, link] = /^Sample One,,rostered1,00123,A,(\S+)/m.exec(sheet) ?? [];

  const student = await pageFor(null);
  expect((await student.request.get(link)).ok()).toBe(true);
  await student.goto(link);
  await expect(student.getByLabel("Email or username")).toHaveValue("rostered1");
  await signUp(student, "Sample One", "rostered1");
  await expect(rowOf(teacher, "Sample One")).toHaveText([/00123.*Student/]);
  await expectAccessible(teacher);
});

test("a reset link, and then a change of password, sign out the other devices at once", async ({
  seed,
  pageFor,
  server,
}) => {
  const { course, instructor, students } = await seed.course(1);
  const groups = `/courses/${course.id}/groups`;
  const [teacher, oldDevice, newDevice] = [await pageFor(instructor), await pageFor(students[0]), await pageFor(null)];
  await oldDevice.goto(groups);
  await teacher.goto(`/courses/${course.id}/people`);
  await choose(teacher, "Sample Student 1", "Reset password");
  await newDevice.goto(await createLink(teacher));
  await newDevice.getByLabel("New password").fill(NEW_PASSWORD);
  await press(newDevice, "Set password");
  await expect(newDevice).toHaveURL("/");

  await oldDevice.reload();
  await signIn(oldDevice, students[0].email ?? "", PASSWORD);
  await expect(oldDevice.getByText("do not match")).toBeVisible();
  await expectAccessible(oldDevice);
  // Once a request has been answered, the server knows whose socket it is.
  const opened = new Promise<WebSocket>((resolve) =>
    oldDevice.on("websocket", (socket) =>
      socket.on("framereceived", ({ payload }) => payload.includes('"ok":true') && resolve(socket)),
    ),
  );
  await signIn(oldDevice, students[0].email ?? "", NEW_PASSWORD);
  await expect(oldDevice).toHaveURL(server.url + groups);
  const socket = await opened;

  await newDevice.goto("/account");
  await newDevice.getByLabel("Current password").fill(NEW_PASSWORD);
  await newDevice.getByLabel("New password").fill(PASSWORD);
  await press(newDevice, "Change password");
  await expect(newDevice.getByText("Your password is changed")).toBeVisible();
  await expect.poll(() => socket.isClosed()).toBe(true);
  await oldDevice.goto(groups);
  await expect(oldDevice).toHaveURL(/sign-in/);

  await press(newDevice, "Account: Sample Student 1");
  await newDevice.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(newDevice).toHaveURL("/sign-in");
});

test("groups are made by hand and by choice, and students see it as it happens", async ({ seed, pageFor }) => {
  const { course, instructor, students } = await seed.course(3);
  const [teacher, student] = [await pageFor(instructor), await pageFor(students[2])];
  for (const page of [teacher, student]) await page.goto(`/courses/${course.id}/groups`);
  await expect(student.getByText("You are not in a group")).toBeVisible();
  await press(teacher, "New group");
  await teacher.getByRole("checkbox", { name: "Sample Student 1" }).check();
  await expectAccessible(teacher);
  await press(teacher, "Save group");
  await press(teacher, "Let students choose");
  await teacher.getByLabel("Largest group").fill("2");
  await press(teacher, "Save");

  await press(student, "Join Group 1");
  await expect(student.getByText("Your group", { exact: true })).toBeVisible();
  await expectAccessible(student);
  await expect(teacher.getByText("2 members")).toBeVisible();
  await choose(teacher, "Group 1", "Edit members");
  await teacher.getByRole("checkbox", { name: "Sample Student 3" }).uncheck();
  await press(teacher, "Save group");
  await expect(student.getByText("Your group", { exact: true })).toBeHidden();
});

test("an administrator lets someone teach, exports their data and erases them", async ({ seed, pageFor }) => {
  const colleague = await seed.user("Sample Colleague");
  const [page, theirs] = [
    await pageFor(await seed.user("Sample Administrator", { isAdmin: true })),
    await pageFor(colleague),
  ];
  await page.goto("/admin?search=colleague");
  await choose(page, "Sample Colleague", "Change rights");
  await page.getByLabel("Can create courses").check();
  await press(page, "Save");
  await expect(rowOf(page, "Sample Colleague")).toContainText("Teaches");
  await expectAccessible(page);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    choose(page, "Sample Colleague", "Export data"),
  ]);
  expect(JSON.parse(await readFile(await download.path(), "utf8")).account.email).toBe(colleague.email);
  await choose(page, "Sample Colleague", "Erase");
  await page.getByLabel("Type their name").fill("Sample Colleague");
  await press(page, "Erase");
  await expect(page.getByText("No account matches")).toBeVisible();
  await theirs.goto("/account");
  await expect(theirs).toHaveURL(/sign-in/);
});

test("the demo, and only the demo, signs in with one click", async ({ page, startServer, request }) => {
  expect(Object.keys(await (await request.get("/api/auth/providers")).json())).toEqual(["credentials"]);
  const demo = await startServer({ demo: true });
  await page.goto(`${demo.url}/sign-in`);
  await press(page, "Continue as Sample Student 2");
  await expect(page.getByRole("button", { name: "Account: Sample Student 2" })).toBeVisible();
});
