import { expect, it } from "vitest";
import { APP_BUDGET } from "../automata/budget.ts";
import { compareMachines } from "../automata/equivalence.ts";
import { worked } from "../automata/testing-worked.ts";
import { nfaOf } from "../diagram/check.ts";
import { layOut } from "../diagram/layout.ts";
import { EMPTY_DIAGRAM } from "../diagram/types.ts";
import { DEFAULT_NOTATION } from "../notation.ts";
import { CONSTRUCTION_IDS } from "./catalogue.ts";
import { Inputs, must } from "./inputs.ts";
import { type Job, jobOf, jobSchema, machineSource, type Source } from "./job.ts";
import type { Lesson } from "./lesson.ts";
import { drawingOf } from "./panels.ts";
import { faultInExpression, faultInStates } from "./questions.ts";
import { shortcutOf } from "./shortcuts.ts";
import { teach } from "./teach.ts";

const expression = (text: string): Source => ({ type: "expression", text });
const grammar = (text: string): Source => ({ type: "grammar", text });

function lessonOf(job: Job): Lesson {
  const taught = teach(job, DEFAULT_NOTATION);
  if (!taught.ok) throw new Error(`${job.construction}: ${taught.fault.message}`);
  return taught.lesson;
}

const AWKWARD: [string, Source][] = [
  ...["prototype-names", "comma-names", "nothing.one-bare-state"].map((name): [string, Source] => [
    name,
    machineSource(layOut(worked(`${name}.json`))),
  ]),
  ["no alphabet", expression("ε")],
  ["a left-linear grammar", grammar("S -> Sa | b")],
];

it.each(AWKWARD)("teaches every construction on %s", (_, first) => {
  for (const construction of CONSTRUCTION_IDS) {
    const job = jobOf(construction, first, { second: expression("a"), word: "ab" });
    const { slides, onward, diagram } = lessonOf(job);
    expect(onward && jobSchema.safeParse(jobOf("run", onward)).success).toBe(true);
    for (const { main, aside, question } of slides) {
      if (question?.kind === "states")
        expect(question.options.map(({ id }) => id)).toEqual(expect.arrayContaining([...question.answer]));
      for (const panel of [...main, ...aside]) {
        if (panel.kind === "picture" && panel.frame)
          expect(panel.frame.states).toEqual(expect.arrayContaining([...drawingOf(panel).states]));
      }
    }
    const inputs = new Inputs(job, DEFAULT_NOTATION);
    const direct = shortcutOf(job, (source) => inputs.machine(source));
    if (direct)
      expect(must(compareMachines(must(direct), nfaOf(diagram ?? EMPTY_DIAGRAM), APP_BUDGET)), construction).toBeNull();
  }
});

it("names what is wrong with an input", () => {
  const faultOf = (job: Job): unknown => teach(job, DEFAULT_NOTATION);
  expect(faultOf(jobOf("thompson", expression("ab)c")))).toMatchObject({ fault: { excerpt: ["ab", ")", "c"] } });
  expect(faultOf(jobOf("subset", grammar("S -> aSb | ε")))).toMatchObject({
    fault: { message: expect.stringContaining("not Type 3") },
  });
  expect(faultOf(jobOf("subset", machineSource(EMPTY_DIAGRAM)))).toMatchObject({
    fault: { message: expect.stringContaining("not a machine yet") },
  });
});

it("compares a context-free grammar only up to a length, and says so", () => {
  const balanced = grammar("S -> aSb | ε");
  const summaryOf = (first: Source, second: Source): string => lessonOf(jobOf("compare", first, { second })).summary;
  expect(summaryOf(expression("a*b*"), balanced)).toMatch(/: a is .* first/);
  expect(summaryOf(balanced, grammar("S -> aSb | ab"))).toMatch(/: ε is .* first/);
  expect(summaryOf(balanced, grammar("S -> aSb | ab | ε"))).toContain("Nothing is known of longer words");
});

it("judges a guess by its meaning", () => {
  expect(faultInStates(["b", "a"], ["a", "b"])).toBeNull();
  expect(faultInStates(["a", "c"], ["a", "b"])).toBe("Not yet: 1 of your choices does not belong, and 1 is missing.");
  expect(faultInExpression("a*a", "aa*", DEFAULT_NOTATION)).toBeNull();
  expect(faultInExpression("a*", "aa*", DEFAULT_NOTATION)).toBe("Not yet: yours wrongly includes ε.");
});
