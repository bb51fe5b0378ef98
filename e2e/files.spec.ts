import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { writeJflap } from "@/lib/formats/jflap/write.ts";
import { readMachine } from "@/lib/formats/read.ts";
import { expectSaved, pressSubmit, resultOn, seedAssignment, worked } from "./support/assignments";
import { CanvasDriver } from "./support/canvas";
import { expect, expectAccessible, test } from "./support/fixtures";

async function drop(canvas: CanvasDriver, name: string, text: string): Promise<void> {
  const dataTransfer = await canvas.page.evaluateHandle(
    (file) => {
      const carried = new DataTransfer();
      carried.items.add(new File([file.text], file.name));
      return carried;
    },
    { name, text },
  );
  await canvas.surface.dispatchEvent("dragover", { dataTransfer });
  await expect(canvas.page.getByText("Drop the file to open it here")).toBeVisible();
  await canvas.surface.dispatchEvent("drop", { dataTransfer });
}

async function exported(page: Page, format: string): Promise<Buffer> {
  await page.getByRole("button", { name: "Export" }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: format }).click();
  return readFile(await (await download).path());
}

test("a student brings a JFLAP file to an assignment, submits it and takes it away again", async ({
  server,
  seed,
  pageFor,
}) => {
  const { course, students } = await seed.course(1);
  const assignment = await seedAssignment(server, course);
  const page = await pageFor(students[0], {
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await page.goto(`/assignments/${assignment.id}`);
  const canvas = new CanvasDriver(page);
  const answer = worked("two-branches.right");

  await test.step("the picker shows a file's warnings, and one undo takes the import back", async () => {
    await page.getByRole("button", { name: "Import" }).click();
    await page.getByLabel("Or paste text").fill("<structure><type>pda</type></structure>");
    await page.getByRole("button", { name: "Import text" }).click();
    await expect(page.getByRole("dialog").getByRole("alert")).toContainText("pushdown");
    await expectAccessible(page);

    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Choose a file" }).click();
    await (await chooser).setFiles("examples/formats/jflap.jff");
    await expect(page.getByText("JFLAP itself reads one literal string: “a,b”")).toBeVisible();
    await expect(canvas.states).toHaveCount(3);
    await page.getByRole("button", { name: "Close toast" }).click();
    await page.getByRole("button", { name: "Undo" }).click();
    await expect(canvas.states).toHaveCount(0);
  });

  await test.step("a table pasted from a spreadsheet is drawn, and a broken file harms nothing", async () => {
    await page.evaluate(() => navigator.clipboard.writeText("\ta\tb\n→ even\todd\teven\n* odd\teven\todd"));
    await canvas.surface.press("ControlOrMeta+v");
    await expect(canvas.state("odd")).toHaveAccessibleName(/accepting/);
    await drop(canvas, "cut.jff", "<structure><type>fa</type>");
    await expect(page.getByText("cut.jff was not opened")).toBeVisible();
    await expect(canvas.states).toHaveCount(2);
  });

  await test.step("a dropped .jff replaces the drawing, and is graded", async () => {
    await drop(canvas, "answer.jff", writeJflap(answer).text);
    await expect(canvas.states).toHaveCount(answer.states.length);
    await expectSaved(page);
    await pressSubmit(page);
    await expect(resultOn(page).getByText("Correct", { exact: true })).toBeVisible();
  });

  await test.step("the export holds the same machine, and the picture is a PNG", async () => {
    const back = await readMachine(await exported(page, "JFLAP"));
    if (!back.ok) throw new Error(back.error);
    const arrowsOf = ({ states, transitions }: typeof back.value.automaton): string[] => {
      const names = new Map(states.map(({ id, name }) => [id, name]));
      return transitions.map(({ from, read, to }) => `${names.get(from)} ${read} ${names.get(to)}`).sort();
    };
    expect(arrowsOf(back.value.automaton)).toEqual(arrowsOf(answer));

    const png = await exported(page, "PNG");
    expect(png.toString("latin1", 1, 4)).toBe("PNG");
    expect(png.readUInt32BE(16)).toBeGreaterThan(600);
  });
});
