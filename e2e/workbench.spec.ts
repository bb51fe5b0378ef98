import type { Locator, Page } from "@playwright/test";
import { worked } from "@/lib/automata/testing-worked.ts";
import { layOut } from "@/lib/diagram/layout.ts";
import type { ConstructionId } from "@/lib/workbench/catalogue.ts";
import { type Job, jobOf, machineSource, type Source } from "@/lib/workbench/job.ts";
import { linkTo, readLink } from "@/lib/workbench/link.ts";
import { seedAssignment } from "./support/assignments";
import { CanvasDriver } from "./support/canvas";
import { expect, expectAccessible, test } from "./support/fixtures";

type SubsetTable = Record<string, string[]>[];
const { machines } = worked<{ machines: Record<string, { subsetTable: SubsetTable }> }>("expected.json");

const example = (name: string): Source => machineSource(layOut(worked(`${name}.json`)));
const expression = (text: string): Source => ({ type: "expression", text });
const button = (scope: Page | Locator, name: string): Locator => scope.getByRole("button", { name, exact: true });
const panel = (page: Page, name: string): Locator => page.getByRole("region", { name, exact: true });
const reason = (page: Page): Locator => page.getByTestId("reason");

async function open(page: Page, construction: ConstructionId, first: Source, settings?: Partial<Job>): Promise<void> {
  await page.goto(linkTo({ job: jobOf(construction, first, settings), step: 0, notation: null }));
}

/** Goes through every step by keyboard, and gives the reasons. */
async function walk(page: Page, result: string | RegExp): Promise<string[]> {
  await expect(page.locator("[aria-busy=false]").getByText(/^Step 0 of/)).toBeVisible();
  const last = Number(await page.getByRole("slider").getAttribute("max"));
  const reasons: string[] = [];
  for (let step = 1; step <= last; step++) {
    await page.keyboard.press("ArrowRight");
    reasons.push(await reason(page).innerText());
  }
  await expect(page.getByTestId("result")).toHaveText(result);
  return reasons;
}

async function goOn(page: Page, title: string): Promise<void> {
  await button(page.getByRole("group", { name: "Go on with the result" }), title).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
}

/** Checks the result's language, through the workbench's own comparison. */
async function expectLanguage(page: Page, text: string): Promise<void> {
  await button(page, "More").click();
  await page.getByRole("menuitem", { name: "Compare two languages" }).click();
  await button(page, "Change the second input").click();
  await button(page, "Expression").click();
  await page.getByLabel("Regular expression").fill(text);
  await button(page, "Use this").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await walk(page, /^They are equal/);
}

test("runs 01011 on fingers from the gallery, and takes a closure", async ({ page }) => {
  await page.goto("/workbench");
  await expect(button(page, "Run a word")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Run a word").click();
  const reasons = await walk(page, "01011 is accepted.");
  const sets = reasons.slice(1, 6).map((text) => text.match(/\{[^}]*\}/g)?.at(-1));
  expect(sets).toEqual(["{A}", "{A,B,C}", "{A,C}", "{A,B,C,D}", "{A,B,C,D}"]);
  await expect(panel(page, "Computation tree")).toContainText("dead end");
  await expectAccessible(page);

  await button(page, "Gallery").click();
  await button(page, "ε-closure and move").click();
  await walk(page, "ε-closure(move({0,1}, a)) = {1,2,3,4}");
  await page.getByLabel("Move on").selectOption("");
  await button(page.getByRole("group", { name: "From the states" }), "2").click();
  await walk(page, "ε-closure({0,1,2}) = {0,1,2}");
});

for (const name of ["table-method", "dead-state"]) {
  test(`fills the subset table of ${name}`, async ({ page }) => {
    const table = machines[`${name}.json`].subsetTable;
    const show = (set: string[]): string => (set.length > 0 ? `{${set.join(",")}}` : "∅");
    await open(page, "subset", example(name));
    await walk(page, `A DFA of ${table.length} states.`);
    const rows = panel(page, "Subset table");
    await expect(rows.getByRole("rowheader")).toContainText(table.map(({ row }) => show(row)));
    await expect(rows.getByTestId("closure").filter({ visible: true })).toHaveText(
      table.flatMap(({ a, b }) => [show(a), show(b)]),
    );
    await expect(rows).toContainText("dead state");
  });
}

test("finds the four classes of collapse-seven in three ways", async ({ page }) => {
  for (const construction of ["table-filling", "hopcroft"] as const) {
    await open(page, construction, example("collapse-seven"));
    await walk(page, "A DFA of 4 states.");
    await expect(panel(page, "Classes").getByRole("listitem")).toHaveText(["{q0}", "{q1,q2}", "{q3,q4}", "{q5,q6}"]);
    if (construction === "table-filling") await expectAccessible(page);
  }
  await open(page, "brzozowski", example("collapse-seven"));
  await walk(page, "A DFA of 4 states.");
});

test("goes from an expression to an expression in four clicks", async ({ page }) => {
  await page.goto("/workbench");
  await button(page, "Expression to NFA").click();
  await walk(page, "An NFA of 12 states.");
  await goOn(page, "Subset construction");
  await goOn(page, "Table filling");
  await walk(page, "A DFA of 3 states.");
  await goOn(page, "Machine to expression");
  await walk(page, /a/);
  await expectLanguage(page, "(a|b)*ab");
});

test("removes states in the learner's order", async ({ page }) => {
  await open(page, "elimination", example("two-branches"));
  await button(page, "Next step").click();
  await button(page.getByRole("group", { name: "Remove next" }), "q2").click();
  await expect(reason(page)).toContainText("q2 goes next");
  await button(page, "Last step").click();
  await expectLanguage(page, "a(a|b)*a|ba*(a|b)");
});

const [XY, Z] = [expression("xy"), expression("z")];
const BUILT: [ConstructionId, Source, string, string][] = [
  ["word-labels", example("word-labels"), "An NFA of 6 states.", "(aab|abb|ab)^+"],
  ["epsilon-removal", example("epsilon-chain"), "A DFA of 3 states.", "x*y*z*"],
  ["union", XY, "An NFA of 7 states.", "xy|z"],
  ["concatenation", XY, "An NFA of 6 states.", "xyz"],
  ["star", example("finite-partial"), "An NFA of 6 states.", "(xy|xyzy)*"],
  ["reversal", example("finite-partial"), "An NFA of 6 states.", "yx|yzyx"],
  ["product", expression("z*"), "A DFA of 3 states.", "z"],
  ["complement", example("ends-in-yy"), "A DFA of 3 states.", "ε|y|(x|y)*(x|xy)"],
  ["grammar-to-machine", { type: "grammar", text: "S -> aS | bA\nA -> ε" }, "A DFA of 2 states.", "a*b"],
  ["machine-to-grammar", example("a-then-c-then-b"), "A Type 3 grammar of 7 rules.", "aa*c*b*"],
];

test("tidies, combines and converts, keeping to the right language", async ({ page }) => {
  for (const [construction, first, result, language] of BUILT) {
    await test.step(construction, async () => {
      await open(page, construction, first, { second: Z });
      const [reason] = await walk(page, result);
      if (construction === "complement") expect(reason).toContain("Merely swapping the accepting states fails: yy");
      await expectLanguage(page, language);
    });
  }
});

test("classifies a grammar, and plays the word on which two machines differ", async ({ page }) => {
  await open(page, "grammar-type", { type: "grammar", text: "S -> aSb | ε" });
  await walk(page, "The grammar is Type 2 (context-free).");
  await expect(panel(page, "First words").getByRole("listitem")).toContainText(["ε", "ab", "aabb"]);

  await open(page, "compare", example("finite-partial"), { second: example("finite-partial.wrongly-merged") });
  const reasons = await walk(page, /xyzyzy is a shortest word that only one has, and it is in the second/);
  expect(reasons.at(-1)).toContain("xyzyzy is rejected");
});

test("asks for the next cell, holds still, presents, prints, and keeps its place in the link", async ({ page }) => {
  await open(page, "subset", example("table-method"));
  await button(page, "Let me try").click();
  const turn = page.getByRole("form", { name: "Your turn" });
  await button(turn, "0").click();
  await button(turn, "Check").click();
  await expect(turn).toContainText("1 is missing");
  await expectAccessible(page);
  await button(turn, "1").click();
  await button(turn, "Check").click();
  await expect(reason(page)).toContainText("Right!");
  await button(page, "Let me try").click();

  const start = panel(page, "DFA").locator("svg > g[transform] text").first();
  const place = await start.boundingBox();
  await page.getByRole("slider").fill("5");
  expect(await start.boundingBox()).toEqual(place);

  await button(page, "Notation").click();
  await page.getByLabel("Rejecting sink").selectOption("trap");
  await expect(reason(page)).toContainText("the trap state");
  await expect
    .poll(() => readLink(new URL(page.url()).hash))
    .toMatchObject({ value: { step: 5, notation: { deadState: "trap" } } });
  await page.reload();
  await expect(reason(page)).toContainText("So {0,1} goes on b to ∅, the trap state");

  await button(page, "Present").click();
  await expect(page.getByLabel("Construction")).toBeHidden();
  await button(page, "Play").click();
  await expect(page.getByRole("slider")).not.toHaveValue("5");
  await button(page, "Stop presenting").click();

  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.getByRole("article").getByRole("listitem")).toHaveCount(18);
  await expect(page.getByRole("slider")).toBeHidden();
});

test("points at a fault, says how + is read, and refuses a damaged link", async ({ page }) => {
  await open(page, "thompson", expression("a+b"));
  await expect(page.getByText("+ is read as union")).toBeVisible();
  await page.getByLabel("Input", { exact: true }).fill("ab)c");
  await expect(page.getByRole("alert").locator("mark")).toHaveText(")");
  await page.goto("/workbench#1.AAAA.0");
  await expect(page.getByText("This link is damaged")).toBeVisible();
  await page.getByRole("link", { name: "Workbench" }).click();
  await expect(page.getByText("This link is damaged")).toBeHidden();
});

test("cancels work, and pages through a large result", async ({ page, context }) => {
  // Holding back the worker's script keeps the work under way for as long as the test needs.
  let release: (value?: unknown) => void = () => undefined;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.goto("/workbench");
  await expect(button(page, "Run a word")).toBeVisible();
  await context.route(/worker/, (route) => held.then(() => route.continue()));
  await open(page, "subset", expression(`(a|b)*a${"(a|b)".repeat(11)}`));
  await button(page, "Cancel").click();
  await expect(page.getByText("The work was cancelled.")).toBeVisible();
  release();
  await button(page, "Try again").click();
  await expect(page.getByTestId("result")).toHaveText("A DFA of 4,097 states.");
  await button(page, "Next page").click();
  await expect(page.getByText("Rows 51–100 of 4,097")).toBeVisible();
  await goOn(page, "Table filling");
  await expect(page.getByTestId("result")).toHaveText("A DFA of 4,096 states.");
});

test("takes a drawing in the course's notation, saves the result and makes an assignment", async ({
  seed,
  server,
  pageFor,
}) => {
  const { course, instructor } = await seed.course(0);
  await server.database.course.update({ where: { id: course.id }, data: { notation: { epsilon: "λ" } } });
  const page = await pageFor(instructor);
  await page.goto("/workbench");
  await expect(button(page, "Remove λ-arrows")).toBeVisible();
  await button(page, "Use your own input").click();
  await button(page, "Drawing").click();
  const canvas = new CanvasDriver(page, page.getByRole("dialog"));
  await canvas.addState("p", 0.25, 0.5);
  await canvas.addState("q", 0.7, 0.5);
  await canvas.drag(await canvas.rimOf("p"), await canvas.centreOf("q"));
  await canvas.answer("Arrow label", "a");
  await expect(canvas.arrow("p", "q")).toBeAttached();
  await button(page, "Use this").click();
  await walk(page, "A DFA of 3 states.");

  await button(page, "Save as a diagram").click();
  await expect(new CanvasDriver(page).state("∅")).toBeVisible();
  await page.goBack();
  await button(page, "Make an assignment").click();
  await page.getByRole("menuitem").click();
  await expect(page).toHaveURL(/assignments\/.+\/edit/);
  expect(await server.database.problem.findFirst()).toMatchObject({ spec: { kind: "nfa-to-dfa" } });
});

test("links a problem to its worked solution only once solutions are released", async ({ seed, server, pageFor }) => {
  const { course, students } = await seed.course(1);
  const { id } = await seedAssignment(server, course, { dueAt: new Date(Date.now() - 60_000) });
  const page = await pageFor(students[0]);
  const link = page.getByRole("link", { name: "Worked solution" });
  await page.goto(`/assignments/${id}`);
  await expect(page.getByText("10 points")).toBeVisible();
  await expect(link).toHaveCount(0);

  await server.database.assignment.update({ where: { id }, data: { solutionsReleasedAt: new Date() } });
  await page.reload();
  const [solution] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
  await walk(solution, "A DFA of 7 states.");
});
