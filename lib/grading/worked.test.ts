import { describe, expect, it } from "vitest";
import { gradeAnswer, nfaToDfaProblem } from "../exercises/index.ts";
import { applyRepair } from "./repair.ts";
import { graderFor, readExample, worked } from "./testing.ts";

const { answers } = readExample<{ answers: Record<string, { key: string; verdict: string; counterexample: unknown }> }>(
  "expected.json",
);

describe.each(Object.entries(answers))("%s", (file, { key, verdict, counterexample }) => {
  it("gets its verdict and counterexample, in the app and on the command line alike", () => {
    const inApp = gradeAnswer(nfaToDfaProblem(worked(key)), worked(file), { partialCredit: true });
    expect(inApp).toMatchObject({ verdict, counterexample });
    expect(graderFor(worked(key))(worked(file))).toMatchObject({ verdict, counterexample, score: inApp.score });
  });
});

it.each(["two-branches.one-wrong-cell", "epsilon-chain.start-not-accepting"])("repairs %s in one edit", (name) => {
  const grade = graderFor(worked(answers[`${name}.json`].key));
  const answer = worked(`${name}.json`);
  const { repair, score } = grade(answer);
  expect(score).toBeGreaterThanOrEqual(0.7);
  expect(repair && grade(applyRepair(answer, repair)).verdict).toBe("correct");
});

it("says which cell of two-branches is wrong, and why", () => {
  const problem = nfaToDfaProblem(worked("two-branches.json"));
  const grade = gradeAnswer(problem, worked("two-branches.one-wrong-cell.json"), { partialCredit: false });
  expect(grade).toMatchObject({ score: 0, credit: null, wronglyRejected: "bb", wronglyAccepted: "bba" });
  expect(grade.misconceptions).toHaveLength(1);
  expect(grade.misconceptions[0].fix).toContain("From {q2} on b the NFA reaches {q3}, but your arrow goes to {q2}.");
  expect(grade.repair).toMatchObject([
    { arrows: [{ from: "q2", read: "b", to: "q2" }], fix: "The arrow from q2 on b should go to q3." },
  ]);
});

it("treats a missing arrow as a defect only when the DFA must be complete", () => {
  const answer = worked("table-method.right-without-dead-state.json");
  const { verdict, defects } = graderFor(worked("table-method.json"), { complete: true })(answer);
  expect([verdict, defects[0].kind]).toEqual(["invalid", "missing-arrow"]);
});

it.each([[[]], [["a"]], [["a", "b", "z"]]])("judges an answer by its arrows when it declares %j", (alphabet) => {
  const answer = { ...worked("two-branches.right.json"), alphabet };
  expect(graderFor(worked("two-branches.json"))(answer).verdict).toBe("correct");
});

it("never calls an answer wrong when the key is over budget", () => {
  const grade = graderFor(worked("two-branches.json"), { maxStates: 3 });
  expect(grade(worked("two-branches.one-wrong-cell.json")).verdict).toBe("too-large");
});
