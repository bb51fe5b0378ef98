import { readFileSync } from "node:fs";
import type { BrowserContextOptions, Locator, Page } from "@playwright/test";
import { type Diagram, EMPTY_DIAGRAM, type Point } from "@/lib/diagram/types";
import { toJson } from "@/server/database/json";
import { expectSaved, resultOn, seedAssignment, worked } from "./support/assignments";
import { CanvasDriver } from "./support/canvas";
import { test as base, expect, expectAccessible } from "./support/fixtures";
import { swipe } from "./support/touch";

interface Openers {
  /** A free diagram, in as many tabs of its owner as are asked for. */
  openDiagram: (diagram?: Diagram, tabs?: number) => Promise<CanvasDriver[]>;
  /** A student's empty answer to "convert two-branches to a DFA". */
  openAssignment: (options?: BrowserContextOptions) => Promise<CanvasDriver>;
}

async function ready(page: Page, path: string): Promise<CanvasDriver> {
  await page.goto(path);
  const canvas = new CanvasDriver(page);
  await expect(canvas.surface).toBeVisible();
  return canvas;
}

const test = base.extend<Openers>({
  openDiagram: ({ server, seed, pageFor }, use) =>
    use(async (diagram = EMPTY_DIAGRAM, tabs = 1) => {
      const owner = await seed.user("Sample Student 1");
      const { id } = await server.database.diagram.create({ data: { ownerId: owner.id, snapshot: toJson(diagram) } });
      return Promise.all(Array.from({ length: tabs }, async () => ready(await pageFor(owner), `/diagrams/${id}`)));
    }),
  openAssignment: ({ server, seed, pageFor }, use) =>
    use(async (options) => {
      const { course, students } = await seed.course(1);
      const { id } = await seedAssignment(server, course);
      return ready(await pageFor(students[0], options), `/assignments/${id}`);
    }),
});

const TWO_STATES: Diagram = {
  ...EMPTY_DIAGRAM,
  alphabet: ["a", "b"],
  states: [
    { id: "p", name: "p", x: 0, y: 0 },
    { id: "q", name: "q", x: 240, y: 0 },
  ],
  start: "p",
  transitions: [{ from: "p", read: "a", to: "q" }],
};
const AS_GIVEN = ["Arrow from p to q on a", "State p, start", "State q"];

const offset = ({ x, y }: Point, right: number, down: number): Point => ({ x: x + right, y: y + down });
const button = (page: Page, name: string): Locator => page.getByRole("button", { name, exact: true });
const shows = (canvas: CanvasDriver, contents: string[]): Promise<void> =>
  expect.poll(() => canvas.contents()).toEqual(contents);

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

async function tabTo(page: Page, target: Locator, key = "Tab"): Promise<void> {
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  throw new Error(`${key} never reached ${target}.`);
}

test("a mouse draws states, arrows and loops, and each gesture is one undo step", async ({ openDiagram }) => {
  const [canvas] = await openDiagram();
  const { page } = canvas;
  await expect(page.getByText("Double-click to add a state")).toBeVisible();
  await canvas.addState("q0", 0.3, 0.4);

  await canvas.drag(await canvas.rimOf("q0"), await canvas.spot(0.6, 0.4));
  await press(page, "a", "Escape");
  await shows(canvas, ["State q0, start"]);

  await canvas.drag(await canvas.rimOf("q0"), await canvas.spot(0.6, 0.4));
  for (const name of ["a", "ε", "Done"]) await button(page, name).click();
  await canvas.addArrow("q1", "q1", "b,c");
  await canvas.addArrow("q1", "q0", "eps");
  await canvas.select("q1");
  await button(page, "Accepting state").click();
  await canvas.rename("q1", "{q0,q1");
  const drawing = [
    "Arrow from q0 to {q0,q1} on ε, a",
    "Arrow from {q0,q1} to q0 on ε",
    "Arrow from {q0,q1} to {q0,q1} on b, c",
    "State q0, start",
    "State {q0,q1}, accepting",
  ];
  await shows(canvas, drawing);
  await expect(button(page, "Σ = {a, b, c}")).toBeVisible();

  for (let gesture = 0; gesture < 5; gesture++) await press(page, "Control+z");
  await shows(canvas, ["State q0, start"]);
  for (let gesture = 0; gesture < 5; gesture++) await button(page, "Redo").click();
  await expectSaved(page);
  await page.reload();
  await shows(canvas, drawing);
});

test("a mouse moves, bends and redirects, and Escape takes any of it back", async ({ openDiagram }) => {
  const [canvas] = await openDiagram(TWO_STATES);
  const { page } = canvas;
  const [home, label] = [await canvas.centreOf("q"), await canvas.labelOf("p", "q")];

  await canvas.pull(home, offset(home, 0, 150));
  await expect.poll(async () => (await canvas.centreOf("q")).y).toBeGreaterThan(home.y + 130);
  await press(page, "Escape");
  await page.mouse.up();
  await expect.poll(() => canvas.centreOf("q")).toEqual(home);
  await page.mouse.dblclick(label.x, label.y);
  await press(page, "Backspace", "Escape");
  await shows(canvas, AS_GIVEN);
  await expect(button(page, "Undo")).toBeDisabled();

  await canvas.drag(home, offset(home, 100, 7));
  await expect.poll(async () => (await canvas.centreOf("q")).x).toBeGreaterThan(home.x + 80);
  expect((await canvas.centreOf("q")).y, "it snaps into line with p").toBe(home.y);
  await press(page, "Control+z");

  await canvas.drag(label, offset(label, 0, -80));
  await expect.poll(async () => (await canvas.labelOf("p", "q")).y).toBeLessThan(label.y - 40);
  await button(page, "Reset the bend").click();
  await canvas.drag(await canvas.rimOf("q"), await canvas.centreOf("p"));
  await shows(canvas, ["Arrow from p to p on a", "State p, start", "State q"]);
});

test("a selection is copied and pasted, and the menu adds notes and the dead state", async ({ openDiagram }) => {
  const [canvas] = await openDiagram(TWO_STATES);
  const { page } = canvas;
  await canvas.drag(offset(await canvas.centreOf("p"), -90, -90), offset(await canvas.centreOf("q"), 60, 60));
  await press(page, "ControlOrMeta+c", "ControlOrMeta+v");
  await expect(canvas.arrow("p", "q")).toHaveCount(2);
  await press(page, "Delete");
  await shows(canvas, AS_GIVEN);

  await canvas.surface.click({ button: "right", position: { x: 120, y: 160 } });
  await page.getByRole("menuitem", { name: "Add note" }).click();
  await canvas.answer("Note", "<b>odd</b> so far");
  await expect(canvas.surface.getByRole("img", { name: "Note: <b>odd</b> so far" })).toBeVisible();

  await button(page, "Send missing arrows to a dead state").click();
  await expect(canvas.arrow("q", "dead")).toHaveAccessibleName(/on a, b$/);
  await expect(canvas.arrows).toHaveCount(4);
});

test("the keyboard alone does a whole assignment", async ({ openAssignment }) => {
  const canvas = await openAssignment();
  const { page } = canvas;
  const log = page.getByRole("log", { name: "Changes to the diagram" });
  async function arrow(target: string, label: string): Promise<void> {
    await press(page, "a");
    await expect(page.getByRole("combobox")).toBeFocused();
    await page.keyboard.insertText(target);
    await press(page, "Enter");
    await canvas.answer("Arrow label", label);
  }
  async function goTo(name: string): Promise<void> {
    const latest = log.locator("p").last();
    while (!(await latest.innerText()).startsWith(`State ${name}`)) await press(page, ".");
  }

  await tabTo(page, canvas.surface);
  await press(page, "n", "{");
  await canvas.answer("State name", "q0");
  const table = [
    ["{q0}", "{q1", "{q2"],
    ["{q1}", "{q1,q3", "{q1"],
    ["{q2}", "{q2,q3", "{q3"],
    ["{q1,q3}", "{q3,q1", "{q1"],
    ["{q2,q3}", "{q2,q3", "{q3"],
    ["{q3}"],
  ];
  for (const [from, ...targets] of table) {
    await goTo(from);
    for (const [at, target] of targets.entries()) await arrow(target, "ab"[at]);
    if (from.includes("q3")) await press(page, "f");
  }
  await expect(log).toContainText("{q3} is now accepting.");
  await press(page, "Shift+L", "Escape", "ArrowRight");
  await expect(log).toContainText("State {q0}, start. On a to {q1}. On b to {q2}.");

  await press(page, "?");
  await expect(page.getByRole("dialog", { name: "Keys and gestures" })).toContainText("Draw an arrow");
  await press(page, "Escape");
  await expect(canvas.surface).toBeFocused();
  await tabTo(page, button(page, "Submit"));
  await press(page, "Enter");
  await expect(resultOn(page)).toContainText("Correct");
});

test("the table, the 5-tuple, the defects and the drawing keep in step", async ({ openAssignment }) => {
  const canvas = await openAssignment({ colorScheme: "dark" });
  const { page } = canvas;
  const cell = (name: string): Locator => page.getByLabel(name, { exact: true });
  await button(page, "Table").click();
  await button(page, "Add a row").click();
  await expect(cell("Name of q0")).toBeFocused();
  await cell("From q0 on a").fill("{q1,q3");
  await press(page, "Enter");
  await expect(page.getByRole("log")).toContainText("Added state {q1,q3}. On a, q0 now goes to {q1,q3}.");
  await cell("{q1,q3} is accepting").check();
  await cell("From q0 on b").fill("never mind");
  await press(page, "Escape", "Tab");
  await shows(canvas, ["Arrow from q0 to {q1,q3} on a", "State q0, start", "State {q1,q3}, accepting"]);

  await canvas.addArrow("q0", "q0", "a");
  await expect(canvas.state("q0")).toHaveAccessibleName(/has a defect/);
  await expect(cell("From q0 on a")).toHaveValue("q0, {q1,q3}");
  await expect(cell("From q0 on a")).toHaveAttribute("aria-invalid", "true");
  await button(page, "1 thing to fix").click();
  await expect(page.getByRole("dialog", { name: "Not yet a DFA" })).toContainText("2 arrows on “a”");
  await expectAccessible(page);
  await press(page, "Escape");

  await cell("From q0 on a").fill("{q3,q1}");
  await button(page, "5-tuple").click();
  await expect(page.getByRole("region", { name: "5-tuple" })).toContainText("F = {{q1,q3}}δ(q0, a) = {q1,q3}");
  await expect(button(page, "1 thing to fix")).toBeHidden();
});

test("a dropped file is run beside the given machine, and test words follow each edit", async ({ openAssignment }) => {
  const canvas = await openAssignment();
  const { page } = canvas;
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "answer.json"));
      return transfer;
    },
    readFileSync("examples/worked/two-branches.one-wrong-cell.json", "utf8"),
  );
  await canvas.surface.dispatchEvent("drop", { dataTransfer });
  await expect(canvas.states).toHaveCount(worked("two-branches.one-wrong-cell").states.length);
  await button(page, "Undo").click();
  await expect(canvas.states).toHaveCount(0);
  await button(page, "Redo").click();

  await button(page, "Try words").click();
  await page.getByLabel("Word to try").fill("bba aa");
  await press(page, "Enter");
  const run = page.getByRole("region", { name: "Run of the word" });
  await run.getByRole("button", { name: /They part after bb: there the given machine accepts/ }).click();
  await expect(run).toContainText("Given q3 Yours q2");
  await expect(canvas.state("q2")).toHaveAccessibleName(/active/);
  await button(page, "Step back").click();
  await button(page, "Step back").click();
  await expect(canvas.state("q0")).toHaveAccessibleName(/active/);
  const row = page.getByRole("row", { name: /^bba/ });
  await expect(row).toHaveText("bbarejectsaccepts");
  await expectAccessible(page);

  await canvas.toggleAccepting("q2q3");
  await expect(row).toHaveText("bbarejectsrejects");
  await expectSaved(page);
  await page.reload();
  await button(page, "Try words").click();
  await expect(row).toHaveText("bbarejectsrejects");
});

test("fingers draw, move, pan and pinch on a phone", async ({ openAssignment }) => {
  const canvas = await openAssignment({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  const { page } = canvas;
  const tap = async (...names: string[]): Promise<void> => {
    for (const name of names) await button(page, name).tap();
  };
  await expect(page.getByText("Tap to add a state")).toBeVisible();
  for (const across of [0.25, 0.75]) {
    const { x, y } = await canvas.spot(across, 0.45);
    await page.touchscreen.tap(x, y);
  }
  await swipe(page, [offset(await canvas.centreOf("q0"), 38, 0), await canvas.centreOf("q1")]);
  await expectAccessible(page);
  await tap("a", "b", "Done");
  await canvas.state("q1").tap();
  await tap("Accepting state", "Draw an arrow");
  await canvas.state("q0").tap();
  await tap("b", "Done", "Rename", "q3", "q1", "Done");
  await shows(canvas, [
    "Arrow from q0 to {q1,q3} on a, b",
    "Arrow from {q1,q3} to q0 on b",
    "State q0, start",
    "State {q1,q3}, accepting",
  ]);

  const gap = async (): Promise<number> => (await canvas.centreOf("{q1,q3}")).x - (await canvas.centreOf("q0")).x;
  const [home, wide] = [await canvas.centreOf("q0"), await gap()];
  await swipe(page, [home, offset(home, 40, 0)]);
  await expect.poll(gap).toBeCloseTo(wide - 40, 0);
  const empty = await canvas.spot(0.5, 0.2);
  await swipe(page, [empty, offset(empty, 0, 30)]);
  await expect.poll(async () => (await canvas.centreOf("q0")).y).toBeCloseTo(home.y + 30, 0);
  await swipe(page, [offset(empty, -80, 0), offset(empty, -40, 0)], [offset(empty, 80, 0), offset(empty, 40, 0)]);
  await expect.poll(gap).toBeCloseTo((wide - 40) / 2, 0);
  await expect(canvas.states).toHaveCount(2);
});

test("gestures outlast what another tab does meanwhile, and its view can be followed", async ({ openDiagram }) => {
  const [mine, theirs] = await openDiagram(TWO_STATES, 2);
  const { x, y } = await mine.labelOf("p", "q");
  await mine.page.mouse.dblclick(x, y);
  await theirs.addArrow("p", "q", "b");
  await expect(mine.arrow("p", "q")).toHaveAccessibleName(/on a, b$/);
  await mine.answer("Arrow label", "c");
  await expect(theirs.arrow("p", "q")).toHaveAccessibleName(/on b, c$/);

  await mine.state("q").dblclick();
  await theirs.deleteState("q");
  await expect(mine.page.getByText("Someone deleted that state while you were editing.")).toBeVisible();
  await expect(mine.surface).toBeFocused();
  await press(theirs.page, "Control+z");

  const home = await mine.centreOf("q");
  await mine.pull(home, offset(home, 0, 120));
  await expect.poll(async () => (await theirs.centreOf("q")).y).toBeGreaterThan(home.y + 100);
  await theirs.deleteState("q");
  await shows(mine, ["State p, start"]);
  await mine.page.mouse.up();
  await shows(mine, ["State p, start"]);

  await theirs.addState("r", 0.75, 0.3);
  await theirs.addArrow("p", "r", "a");
  await shows(mine, ["Arrow from p to r on a", "State p, start", "State r"]);

  await mine.page.getByRole("button", { name: /follow Sample Student 1/ }).click();
  await press(theirs.page, "-", "-");
  const zoomedOut = await theirs.centreOf("p");
  await expect.poll(async () => (await mine.centreOf("p")).x).toBeCloseTo(zoomedOut.x, 0);
});
