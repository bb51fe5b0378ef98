import { deflateSync, strToU8 } from "fflate";
import { expect, it } from "vitest";
import { worked } from "../automata/testing-worked.ts";
import { layOut } from "../diagram/layout.ts";
import { diagramSchema } from "../diagram/schema.ts";
import { blankProblem, givenOf, type ProblemSpec } from "../exercises/index.ts";
import { DEFAULT_NOTATION } from "../notation.ts";
import { type Job, jobOf, LONGEST_CHAIN, machineSource } from "./job.ts";
import { diagramLink, linkTo, readLink } from "./link.ts";
import { solutionLink } from "./solution-link.ts";

const machine = diagramSchema.parse(layOut(worked("prototype-names.json")));
const follow = (link: string): ReturnType<typeof readLink> => readLink(link.slice(link.indexOf("#")));
const packed = (text: string): string =>
  `#1.${btoa(String.fromCharCode(...deflateSync(strToU8(text))))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "")}.0`;

it("carries the input, step and notation", () => {
  const job = jobOf("compare", machineSource(machine), { second: { type: "expression", text: "😀*" } });
  const bookmark = { job, step: 7, notation: { ...DEFAULT_NOTATION, epsilon: "λ" } } as const;
  expect(follow(linkTo(bookmark))).toEqual({ ok: true, value: bookmark });
  expect(follow(diagramLink(machine))).toMatchObject({
    value: { job: { first: { diagram: machine } }, notation: null },
  });
});

it("refuses what is cut short, malformed, too deep or too large", () => {
  const link = diagramLink(machine);
  let deep: Job = jobOf("star", machineSource(machine));
  for (let depth = 0; depth <= LONGEST_CHAIN; depth++) deep = jobOf("star", { type: "result", job: deep });
  const tooDeep = linkTo({ job: deep, step: 0, notation: null });
  const dangling = diagramLink({ ...machine, start: "nowhere" });
  for (const bad of [
    link.slice(0, -20),
    `${link.slice(0, -20)}.0`,
    packed("null"),
    packed('{"job":{"construction":"__proto__"}}'),
    tooDeep,
    dangling,
  ]) {
    expect(follow(bad).ok).toBe(false);
  }
  expect(follow(packed(" ".repeat(6_000_000)))).toEqual({ ok: false, error: expect.stringContaining("5 MB") });
});

it("links a problem to the construction that solves it", () => {
  const solvedBy = (spec: ProblemSpec): string | null => {
    const link = solutionLink(givenOf(spec), DEFAULT_NOTATION);
    const read = link === null ? null : follow(link);
    return read?.ok ? read.value.job.construction : null;
  };
  const operations = ["complement", "union", "intersection", "concatenation", "star", "reversal"] as const;
  expect(
    operations.map((operation) =>
      solvedBy({ ...blankProblem("operation"), operation, machine, secondMachine: machine }),
    ),
  ).toEqual(["complement", "union", "product", "concatenation", "star", "reversal"]);
  expect(solvedBy({ ...blankProblem("subset-table"), machine })).toBe("subset");
  expect(solvedBy({ ...blankProblem("expression-to-nfa"), expression: "a*" })).toBe("thompson");
  expect(solutionLink(givenOf(blankProblem("described-language")), DEFAULT_NOTATION)).toBeNull();
});
