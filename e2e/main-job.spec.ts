import type { Page } from "@playwright/test";
import { expectSaved, pressSubmit, resultOn, worked } from "./support/assignments";
import { CanvasDriver } from "./support/canvas";
import { expect, expectAccessible, test } from "./support/fixtures";
import { PASSWORD } from "./support/seed";

const LAPTOP = { viewport: { width: 1440, height: 900 } };

async function signUp(page: Page, link: string, name: string, button: string): Promise<void> {
  await page.goto(link);
  await page.getByLabel("Full name").fill(name);
  await page.getByLabel("Email or username").fill(`${name.toLowerCase().replaceAll(" ", "-")}@example.edu`);
  await page.getByLabel("Password", { exact: true }).fill(PASSWORD);
  await page.getByRole("button", { name: button }).click();
}

test("an instructor posts an NFA, and a group draws its DFA and gets a grade", async ({ server, seed, pageFor }) => {
  test.setTimeout(300_000);
  const [instructor, first, second] = await Promise.all([1, 2, 3].map(() => pageFor(null, LAPTOP)));
  const [firstCanvas, secondCanvas] = [new CanvasDriver(first), new CanvasDriver(second)];
  const tab = (name: string) => instructor.getByRole("navigation", { name: "Course" }).getByRole("link", { name });

  await test.step("the administrator makes a course, two students join, and they become a group", async () => {
    await signUp(instructor, server.setupLink, "Sample Instructor", "Create administrator");
    await instructor.getByRole("link", { name: "New course" }).click();
    await instructor.getByLabel("Course name").fill("Theory of Computation");
    await instructor.getByRole("button", { name: "Create course" }).click();
    await tab("People").click();
    const joinLink = await instructor.getByLabel("Join link", { exact: true }).inputValue();
    for (const [index, student] of [first, second].entries()) {
      await signUp(student, joinLink, `Sample Student ${index + 1}`, "Create account and join");
      await expect(student.getByText("No assignments yet")).toBeVisible();
    }
    await tab("Groups").click();
    await instructor.getByRole("button", { name: "New group" }).click();
    await instructor.getByRole("checkbox", { name: "Sample Student 1" }).check();
    await instructor.getByRole("checkbox", { name: "Sample Student 2" }).check();
    await instructor.getByRole("button", { name: "Save group" }).click();
    await expect(instructor.getByRole("dialog")).toBeHidden();
  });

  await test.step("the instructor draws the NFA and publishes", async () => {
    await tab("Assignments").click();
    await instructor.getByRole("button", { name: "New assignment" }).click();
    await instructor.getByLabel("Title", { exact: true }).fill("Two branches");
    await instructor.getByLabel("Instructions").fill("Work over $\\Sigma$. <b>No HTML.</b>");
    await instructor.getByLabel("Group work").check();
    await new CanvasDriver(instructor).draw(worked("two-branches"));
    await instructor.getByLabel("Points").fill("20");
    await instructor.getByLabel("Due", { exact: true }).fill("2099-05-01T23:59");
    await expectAccessible(instructor);
    await instructor.getByRole("button", { name: "Publish" }).click();
    await expect(instructor.getByRole("row", { name: /Sample Student 1/ })).toContainText("Nothing yet");
  });

  await test.step("one student draws, and the other sees it", async () => {
    for (const student of [first, second]) {
      await student.getByRole("link", { name: /Two branches/ }).click();
      await expect(student.getByText("<b>No HTML.</b>")).toBeVisible();
    }
    await firstCanvas.draw(worked("two-branches.one-wrong-cell"));
    await expect(secondCanvas.arrows).toHaveCount(10);
    expect(await secondCanvas.contents()).toEqual(await firstCanvas.contents());
    await expect(second.locator('[data-peer-cursor="Sample Student 1"]')).toBeVisible();
  });

  await test.step("a drawing that is not a DFA is not graded", async () => {
    await secondCanvas.addArrow("q0", "q3", "ε");
    await pressSubmit(second);
    await expect(resultOn(second)).toContainText("no attempt was used");
    await expect(secondCanvas.arrow("q0", "q3")).toHaveAccessibleName(/has a defect/);
    await secondCanvas.surface.press("ControlOrMeta+z");
    await expect(firstCanvas.arrow("q0", "q3")).not.toBeAttached();
    await expect(secondCanvas.arrows).toHaveCount(10);
  });

  await test.step("both are told bb, and the instructor sees the attempt arrive", async () => {
    await pressSubmit(second);
    for (const student of [first, second]) {
      await expect(resultOn(student).getByRole("listitem").first()).toContainText("bb should be accepted");
    }
    await expect(instructor.getByRole("row", { name: /Sample Student 1/ })).toContainText("0 / 20");
    await expect(
      instructor.getByRole("region", { name: "Just in" }).getByRole("img", { name: "Answer" }),
    ).toBeVisible();
    await expectAccessible(first);
    await expectAccessible(instructor);
  });

  await test.step("they fix it together and get full marks", async () => {
    await secondCanvas.relabel("q2", "q2", "");
    await firstCanvas.addArrow("q2", "q3", "b");
    await expect(firstCanvas.arrow("q2", "q2")).not.toBeAttached();
    await pressSubmit(first);
    for (const student of [first, second]) {
      await expect(resultOn(student)).toContainText("20 / 20");
      await expect(resultOn(student).getByText("Correct", { exact: true })).toBeVisible();
      await expectSaved(student);
    }
    await expect(instructor.getByRole("row", { name: /Sample Student 2/ })).toContainText("20 / 20");
  });

  await test.step("it is all there after a restart", async () => {
    const drawn = await firstCanvas.contents();
    await server.restart();
    await second.reload();
    await expect.poll(() => secondCanvas.contents()).toEqual(drawn);
    await expect(resultOn(second)).toContainText("20 / 20");
    await instructor.reload();
    await instructor.getByRole("link", { name: "Sample Student 1" }).click();
    await instructor.getByRole("button", { name: /Attempt 1/ }).click();
    await expect(instructor.getByRole("dialog")).toContainText("bb should be accepted");
  });

  await test.step("someone from another course gets nothing", async () => {
    const outsider = await pageFor((await seed.course(1)).students[0]);
    const { id } = await server.database.workspace.findFirstOrThrow();
    for (const address of [first.url(), instructor.url(), `/work/${id}`, `/api/workspaces/${id}/submissions`]) {
      expect((await outsider.request.get(address)).status(), address).toBe(404);
    }
  });
});
