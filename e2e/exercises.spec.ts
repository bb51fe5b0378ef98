import type { Locator, Page } from "@playwright/test";
import { sketch } from "@/lib/automata/testing.ts";
import { DEFAULT_NFA_RECIPE } from "@/lib/exercises/generator.ts";
import { blankProblem, EXERCISE_KINDS, type ExerciseKind, nfaToDfaProblem } from "@/lib/exercises/index.ts";
import { expectSaved, pressSubmit, resultOn, seedAssignment, worked } from "./support/assignments";
import { CanvasDriver } from "./support/canvas";
import { expect, expectAccessible, test } from "./support/fixtures";
import { importMachine } from "./support/import-machine";

const ENDS_IN_A = sketch(["p a p", "p a q", "p b p"], ["q"]);
const WITH_EPSILON = sketch(["p _ q", "q a r"], ["r"]);
const TWINS = sketch(["p a q", "q a r", "r a q"], ["q", "r"]);

interface Script {
  author(card: Locator): Promise<unknown>;
  answerWrongly(page: Page, canvas: CanvasDriver): Promise<unknown>;
  feedback: string;
  mend(page: Page, canvas: CanvasDriver): Promise<unknown>;
}

const field = (scope: Page | Locator, name: string): Locator => scope.getByRole("textbox", { name, exact: true });
const tick = (page: Page, name: string): Locator => page.getByRole("checkbox", { name, exact: true });

async function fill(scope: Page | Locator, texts: Record<string, string>): Promise<void> {
  for (const [name, text] of Object.entries(texts)) await field(scope, name).fill(text);
}

const SCRIPTS: Record<ExerciseKind, Script> = {
  "nfa-to-dfa": {
    author: (card) => new CanvasDriver(card.page(), card).draw(ENDS_IN_A),
    answerWrongly: (_, canvas) => canvas.draw(sketch(["p a pq", "p b p", "pq a pq"], ["pq"])),
    feedback: "From {p,q} on b the NFA reaches {p}, but you have no arrow for that.",
    async mend(page, canvas) {
      await expect(canvas.state("pq")).toHaveAccessibleName(/worth a look/);
      await canvas.addArrow("pq", "p", "b");
      await page.getByRole("button", { name: "Play aba" }).click();
      await expect(canvas.state("pq")).toHaveAccessibleName(/active/);
      await expect(page.getByRole("img", { name: /given/i })).toHaveAccessibleDescription(/p, q: active/);
    },
  },
  "subset-table": {
    author: (card) => importMachine(card, WITH_EPSILON),
    async answerWrongly(page) {
      await fill(page, { "Row 1: set": "{p,q}", "Row 1: on a": "r", "Row 2: set": "r", "Row 2: on a": "{}" });
    },
    feedback: "{r} holds the accepting state r",
    async mend(page) {
      await expect(tick(page, "Row 2: accepts")).toHaveAttribute("aria-invalid", "true");
      await expectAccessible(page);
      await tick(page, "Row 2: accepts").check();
    },
  },
  "closure-and-move": {
    async author(card) {
      await importMachine(card, WITH_EPSILON);
      await card.getByRole("button", { name: "Choose them myself" }).click();
      for (const _ of ["q", "r"]) await card.getByRole("button", { name: "Remove question 2" }).click();
    },
    answerWrongly: (page) => fill(page, { "ε-closure({p})": "q", "move({p,q}, a)": "r" }),
    feedback: "A state is always in its own ε-closure.",
    mend: (page) => fill(page, { "ε-closure({p})": "p q" }),
  },
  "described-language": {
    author: (card) => fill(card, { "The language, in words": "Words with no $b$.", Key: "a*", "More symbols": "b" }),
    answerWrongly: (_, canvas) => canvas.draw(sketch(["s a s", "s b s"], ["s"])),
    feedback: "An answer that accepts everything earns no credit",
    mend: (_, canvas) => canvas.relabel("s", "s", "a"),
  },
  "expression-to-nfa": {
    author: (card) => fill(card, { Expression: "(a+b)*a" }),
    answerWrongly: (page) => importMachine(page, sketch(["p a p", "p a q"], ["q"])),
    feedback: "Add an arrow on b from p to p.",
    mend: (_, canvas) => canvas.relabel("p", "p", "a, b"),
  },
  "machine-to-expression": {
    author: (card) => importMachine(card, ENDS_IN_A),
    answerWrongly: (page) => fill(page, { "Your expression": "b*a" }),
    feedback: "aa should be accepted",
    async mend(page) {
      await page.getByRole("button", { name: "Play aa" }).click();
      await expect(page.getByText("The machine accepts")).toBeVisible();
      await expect(page.getByText("Your expression rejects")).toBeVisible();
      await fill(page, { "Your expression": "(a|b)*a" });
    },
  },
  minimize: {
    author: (card) => importMachine(card, TWINS),
    answerWrongly: (page) => importMachine(page, sketch(["x a y", "y a z", "z a z"], ["y", "z"])),
    feedback: "No word tells z from y: merge them.",
    async mend(_, canvas) {
      await canvas.deleteState("z");
      await canvas.addArrow("y", "y", "a");
    },
  },
  "distinguishability-table": {
    author: (card) => importMachine(card, TWINS),
    answerWrongly: (page) => tick(page, "p and q").check(),
    feedback: "Just one of p and r accepts.",
    async mend(page) {
      await expectAccessible(page);
      await page.getByRole("button", { name: "Undo" }).click();
      await expect(tick(page, "p and q")).not.toBeChecked();
      await page.getByRole("button", { name: "Redo" }).click();
      await tick(page, "p and r").check();
    },
  },
  operation: {
    async author(card) {
      await card.getByRole("combobox", { name: "Operation", exact: true }).selectOption("union");
      await importMachine(card.getByRole("group", { name: "Machine A" }), sketch(["p a q"], ["q"]));
      await importMachine(card.getByRole("group", { name: "Machine B" }), sketch(["r b s"], ["s"]));
    },
    answerWrongly: (page) => importMachine(page, sketch(["x a y"], ["y"])),
    feedback: "b should be accepted",
    mend: (_, canvas) => canvas.relabel("x", "y", "a, b"),
  },
  "machine-to-grammar": {
    author: (card) => importMachine(card, ENDS_IN_A),
    answerWrongly: (page) => fill(page, { "Your grammar": "S -> aS | bS | ε" }),
    feedback: "should be rejected",
    mend: (page) => fill(page, { "Your grammar": "S -> aS | bS | a" }),
  },
  "grammar-to-type-3": {
    async author(card) {
      await fill(card, { Grammar: "S -> SS | a", Key: "a*" });
      await expect(card).toContainText("does not derive the empty word");
      await fill(card, { Key: "aa*" });
      await expect(card).toContainText("on all words up to length 8");
    },
    answerWrongly: (page) => fill(page, { "Your grammar": "S -> aaS | a" }),
    feedback: "aa should be accepted",
    mend: (page) => fill(page, { "Your grammar": "S -> Sa | a" }),
  },
  "chomsky-type": {
    author: (card) => fill(card, { Grammar: "S -> aSb | ε" }),
    answerWrongly: (page) => page.getByRole("radio", { name: /Type 3/ }).check(),
    feedback: "terminals on both sides of its nonterminal",
    mend: (page) => page.getByRole("radio", { name: /Type 2/ }).check(),
  },
};

test("each kind of exercise is authored, answered wrongly, and then answered rightly", async ({
  server,
  seed,
  pageFor,
}) => {
  test.slow();
  const { course, instructor, students } = await seed.course(1);
  const draft = { publishedAt: null, feedbackLevel: "repair", partialCredit: true } as const;
  const { id } = await seedAssignment(server, course, draft, [blankProblem("nfa-to-dfa")]);

  const author = await pageFor(instructor);
  await author.goto(`/assignments/${id}/edit`);
  for (const [at, { kind }] of EXERCISE_KINDS.entries()) {
    await test.step(`author ${kind}`, async () => {
      if (at > 0) await author.getByRole("button", { name: "Add a problem" }).click();
      const card = author.locator("section", {
        has: author.getByRole("heading", { name: `Problem ${at + 1}`, exact: true }),
      });
      await card.getByLabel("Kind of exercise").selectOption(kind);
      await SCRIPTS[kind].author(card);
    });
  }
  await author.getByRole("button", { name: "Publish" }).click();
  await expect(author.getByRole("row", { name: /Sample Student 1/ })).toBeVisible();
  await author.close();

  const page = await pageFor(students[0]);
  for (const [at, { kind }] of EXERCISE_KINDS.entries()) {
    await test.step(`answer ${kind}`, async () => {
      const { answerWrongly, feedback, mend } = SCRIPTS[kind];
      await page.goto(`/assignments/${id}?problem=${at + 1}`);
      await answerWrongly(page, new CanvasDriver(page));
      await pressSubmit(page);
      await expect(resultOn(page)).toContainText("Not correct");
      await expect(resultOn(page)).toContainText(feedback);
      await mend(page, new CanvasDriver(page));
      await pressSubmit(page);
      await expect(resultOn(page)).toContainText("10 / 10");
      await expectSaved(page);
    });
  }
  await page.goto(`/assignments/${id}?problem=2`);
  await expect(field(page, "Row 1: set")).toHaveValue("{p,q}");
});

test("the author is warned, sees the model answer, and previews as a student", async ({ server, seed, pageFor }) => {
  const { course, instructor } = await seed.course(0, { notation: { epsilon: "λ", union: "+" } });
  const problem = { ...blankProblem("expression-to-nfa"), expression: "(a|b)*" };
  const { id } = await seedAssignment(server, course, { publishedAt: null }, [problem]);
  const page = await pageFor(instructor);
  await page.goto(`/assignments/${id}/edit`);
  await expect(page.getByText("The language is universal")).toBeVisible();
  await fill(page, { Expression: "a|ε" });
  await expect(page.getByText("This problem is ready.")).toBeVisible();
  await expectAccessible(page);

  const dialog = page.getByRole("dialog");
  await page.getByRole("button", { name: "Model answer" }).click();
  await expect(dialog.getByRole("img", { name: "Model answer" })).toBeVisible();
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Preview as a student" }).click();
  await expect(dialog.getByText("a+λ")).toBeVisible();
  await new CanvasDriver(page, dialog).addState("p", 0.5, 0.5);
  await dialog.getByRole("button", { name: "Check" }).click();
  await expect(resultOn(page)).toContainText("λ (the empty word) should be accepted");
});

test("each student gets a variant of their own, which stays the same", async ({ server, seed, pageFor }) => {
  const { course, students } = await seed.course(2);
  const problem = { ...nfaToDfaProblem(worked("two-branches")), variants: DEFAULT_NFA_RECIPE };
  const { id } = await seedAssignment(server, course, {}, [problem]);
  const givenTo = async (student: (typeof students)[number]): Promise<string | null> => {
    const page = await pageFor(student);
    await page.goto(`/assignments/${id}`);
    return page.getByRole("img", { name: /given/i }).locator("desc").textContent();
  };
  const first = await givenTo(students[0]);
  expect(await givenTo(students[1])).not.toBe(first);
  expect(await givenTo(students[0])).toBe(first);
});

test("anyone can practise, with more help on request, and a reload loses nothing", async ({ pageFor }) => {
  const page = await pageFor(null);
  await page.goto("/practice");
  await page.getByLabel("Kind of exercise").selectOption("machine-to-expression");
  await fill(page, { "Your expression": "∅" });
  await page.reload();
  await expect(field(page, "Your expression")).toHaveValue("∅");
  await page.getByRole("button", { name: "Check" }).click();
  await expect(resultOn(page)).toContainText("should be accepted");
  await expectAccessible(page);

  await page.getByRole("button", { name: "Model answer" }).click();
  const model = await page.getByRole("dialog").getByRole("paragraph").innerText();
  await page.keyboard.press("Escape");
  await fill(page, { "Your expression": model });
  await page.getByRole("button", { name: "Check" }).click();
  await page.getByRole("button", { name: "Next problem" }).click();
  await expect(field(page, "Your expression")).toHaveValue("");

  await page.getByLabel("Kind of exercise").selectOption("subset-table");
  await fill(page, { "Row 1: set": "q1" });
  await page.getByRole("button", { name: "Check" }).click();
  await page.getByRole("button", { name: "Show me where" }).click();
  await expect(resultOn(page)).toContainText("Look again at the start set");
  await page.getByRole("button", { name: "Show me the fix" }).click();
  await expect(resultOn(page)).toContainText("The NFA starts in {q0}, not {q1}.");
});
