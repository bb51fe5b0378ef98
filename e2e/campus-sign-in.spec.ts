import type { Page } from "@playwright/test";
import { freePort } from "@/server/free-port";
import { type Campus, startCampus } from "./support/campus";
import { expect, bareTest as test } from "./support/fixtures";
import { PASSWORD, Seed } from "./support/seed";
import { TestServer } from "./support/server";

const PEOPLE = {
  rostered: { name: "Sample Student 1", email: "Student1@example.edu", email_verified: true },
  unverified: { name: "Sample Student 2", email: "taken@example.edu", email_verified: false },
  colleague: { name: "Sample Colleague", email: "colleague@example.edu", email_verified: true },
};

let campus: Campus;
let server: TestServer;
let seed: Seed;

test.beforeAll(async () => {
  const port = await freePort();
  campus = await startCampus(`http://127.0.0.1:${port}`, PEOPLE);
  server = await TestServer.start({ port, env: campus.env });
  seed = new Seed(server);
});

test.afterAll(async () => {
  campus?.close();
  await server?.dispose();
});

async function signInAs(page: Page, person: keyof typeof PEOPLE | "cancel", from: string): Promise<void> {
  await page.goto(server.url + from);
  await page.getByRole("button", { name: "Continue with Example University" }).click();
  await page.getByRole("link", { name: person, exact: true }).click();
}

test("a verified address takes its roster place, and the same account comes back next time", async ({ page }) => {
  const { course } = await seed.course(0, { joinCode: "CAMPUS23" });
  const place = await server.database.enrollment.create({
    data: { courseId: course.id, role: "student", name: "Sample One", email: "student1@example.edu", onRoster: true },
  });
  await signInAs(page, "rostered", "/join/CAMPUS23");
  await page.getByRole("button", { name: "Join course" }).click();
  await expect(page).toHaveURL(`${server.url}/courses/${course.id}`);
  const students = await server.database.enrollment.findMany({
    where: { courseId: course.id, role: "student" },
    include: { user: true },
  });
  expect(students).toMatchObject([{ id: place.id, user: { name: "Sample Student 1", canTeach: false } }]);

  await page.context().clearCookies();
  await signInAs(page, "rostered", `/courses/${course.id}/groups`);
  await expect(page.getByText("You are not in a group")).toBeVisible();
});

test("an unverified address opens nobody else's account", async ({ page }) => {
  const owner = await seed.user("Sample Administrator", { email: "taken@example.edu", isAdmin: true });
  await signInAs(page, "unverified", "/account");
  await expect(page.getByLabel("Full name")).toHaveValue("Sample Student 2");
  expect(await server.database.user.findUnique({ where: { id: owner.id } })).toEqual(owner);
});

test("someone with a password connects campus sign-in to their account", async ({ page, context }) => {
  const user = await seed.user("Sample Instructor", { canTeach: true });
  await context.addCookies([{ ...(await seed.cookie(user)), url: server.url }]);
  await page.goto(`${server.url}/account`);
  await page.getByLabel("Your Powerset password").fill(PASSWORD);
  await page.getByRole("button", { name: "Connect" }).click();
  await page.getByRole("link", { name: "colleague" }).click();
  await expect(page.getByText("Connected", { exact: true })).toBeVisible();

  await context.clearCookies();
  await signInAs(page, "colleague", "/account");
  await expect(page.getByLabel("Full name")).toHaveValue("Sample Instructor");
});

test("cancelling at the campus comes back to the sign-in page", async ({ page }) => {
  await signInAs(page, "cancel", "/sign-in");
  await expect(page.getByText("Signing in did not go through")).toBeVisible();
});
