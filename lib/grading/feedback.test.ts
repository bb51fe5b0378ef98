import { expect, it } from "vitest";
import { gradeAnswer, nfaToDfaProblem } from "../exercises/index.ts";
import { disclose, FEEDBACK_LEVELS } from "./feedback.ts";
import { CORRECT, invalid, TOO_LARGE } from "./grade.ts";
import { worked } from "./testing.ts";

const problem = nfaToDfaProblem(worked("two-branches.json"));
const grade = gradeAnswer(problem, worked("two-branches.one-wrong-cell.json"), { partialCredit: true });

it.each([
  ["verdict", "incorrect"],
  ["verdict", "One edit would make it right"],
  ["counterexample", '"bb"'],
  ["location", "q2"],
  ["repair", "q3"],
] as const)("from the level %s on, and not below it, feedback holds %s", (first, secret) => {
  const showing = FEEDBACK_LEVELS.filter((level) => JSON.stringify(disclose(grade, level)).includes(secret));
  expect(showing).toEqual(FEEDBACK_LEVELS.slice(FEEDBACK_LEVELS.indexOf(first)));
});

it("shows the same at level none whatever the grade is", () => {
  const others = [CORRECT, TOO_LARGE, invalid([{ kind: "no-start", message: "No start.", states: [], arrows: [] }])];
  for (const other of others) expect(disclose(other, "none")).toEqual(disclose(grade, "none"));
});

it("never shows the mistake key, or a score for an answer that was too large to check", () => {
  expect(JSON.stringify(disclose(grade, "repair"))).not.toContain(grade.mistakeKey);
  expect(disclose(TOO_LARGE, "repair")).toMatchObject({ verdict: "too-large", score: null });
});
