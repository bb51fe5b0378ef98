import { blankProblem } from "@/lib/exercises/index.ts";
import { seedAssignment, worked } from "./support/assignments";
import { CanvasDriver } from "./support/canvas";
import { expect, test } from "./support/fixtures";
import { seedTeam, Teammate } from "./support/team";

test("Back saves a draft's last change, and keeps a published assignment's unsaved", async ({
  server,
  seed,
  pageFor,
}) => {
  const { course, instructor } = await seed.course(0);
  const page = await pageFor(instructor);
  const title = page.getByLabel("Title", { exact: true });
  const edit = page.getByRole("link", { name: "Edit", exact: true });
  const storedTitle = async (id: string): Promise<string> =>
    (await server.database.assignment.findUniqueOrThrow({ where: { id } })).title;
  async function retitleAndGoBack(id: string): Promise<void> {
    await page.goto(`/assignments/${id}/results`);
    await edit.click();
    await title.fill("A better title");
    await page.goBack();
    await expect(title).toBeHidden();
  }

  const draft = await seedAssignment(server, course, { publishedAt: null });
  await retitleAndGoBack(draft.id);
  await expect.poll(() => storedTitle(draft.id)).toBe("A better title");

  const published = await seedAssignment(server, course);
  await retitleAndGoBack(published.id);
  await expect(page.getByText("are not saved")).toBeVisible();
  await page.goForward();
  await expect(title).toHaveValue("A better title");
  expect(await storedTitle(published.id)).toBe(published.title);
  await page.getByRole("button", { name: "Save changes" }).click();
  await expect.poll(() => storedTitle(published.id)).toBe("A better title");
});

test("a student who is moved while drawing is told why the canvas is another", async ({ server, seed, pageFor }) => {
  const { course, instructor, students } = await seed.course(2);
  await seed.group(course, students);
  const { id } = await seedAssignment(server, course, { groupWork: true });
  const [student, teacher] = await Promise.all([pageFor(students[0]), pageFor(instructor)]);
  await student.goto(`/assignments/${id}`);
  await new CanvasDriver(student).addState("p", 0.5, 0.5);
  const notice = student.getByText("Your group has changed");
  await expect(notice).toBeHidden();

  await teacher.goto(`/courses/${course.id}/groups`);
  await teacher.getByRole("button", { name: "New group" }).click();
  await teacher.getByRole("checkbox", { name: students[0].name }).check();
  await teacher.getByRole("button", { name: "Save group" }).click();
  await expect(notice).toBeVisible();
});

test("Enter goes from set to set, and the course's notation follows to Practice", async ({ server, seed, pageFor }) => {
  const { course, students } = await seed.course(1, { notation: { epsilon: "λ", deadState: "trap" } });
  const problem = { ...blankProblem("closure-and-move"), machine: worked("epsilon-chain") };
  const { id } = await seedAssignment(server, course, {}, [problem]);
  const page = await pageFor(students[0]);
  await page.goto(`/assignments/${id}`);
  await page.getByRole("textbox", { name: "λ-closure({p})" }).press("Enter");
  await expect(page.getByRole("textbox", { name: "λ-closure({q})" })).toBeFocused();

  await page.goto("/diagrams");
  const practice = page.getByRole("link", { name: "Practice" });
  await expect(practice).toHaveAttribute("href", /trap/);
  await practice.click();
  await expect(page.getByText("The trap state may be left out")).toBeVisible();
});

test("on a phone, what can be done with a state shows without scrolling", async ({ server, seed, pageFor }) => {
  const { course, students } = await seed.course(1);
  const { id } = await seedAssignment(server, course);
  const page = await pageFor(students[0], { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });
  await page.goto(`/assignments/${id}`);
  await page.getByRole("button", { name: "Add state" }).tap();
  await expect(page.getByRole("group", { name: "Selection" })).toBeInViewport({ ratio: 1 });
});

test("signing out in one tab stops another from going on as that person", async ({ server, pageFor }) => {
  const team = await seedTeam(server);
  const leftOpen = await new Teammate(await pageFor(team.students[0]), team, 0).open();
  const page = await leftOpen.page.context().newPage();
  await page.goto("/");
  await page.getByRole("button", { name: "Sample Student 1" }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(leftOpen.page.getByText(/You are signed out/).first()).toBeVisible();
  await expect(leftOpen.surface).toBeHidden();
  await expect(leftOpen.page.getByRole("button", { name: "Submit", exact: true })).toBeHidden();
});
