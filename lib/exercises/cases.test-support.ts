import { sketch } from "../automata/testing.ts";
import { diagramSchema } from "../diagram/schema.ts";
import type { Diagram } from "../diagram/types.ts";
import { asDiagram, worked } from "../grading/testing.ts";
import { ANSWER_FIELD, pairField, TICK, tableRow, typedAnswer } from "./fields.ts";
import { BLANK_KEY } from "./hidden-key.ts";
import {
  blankProblem,
  checkAnswer,
  type ExerciseKind,
  type Grade,
  givenOf,
  gradeAnswer,
  type ProblemSpec,
  problemSpecSchema,
  reviewProblem,
  type SpecOf,
} from "./index.ts";

export function problem<Kind extends ExerciseKind>(kind: Kind, parts: Partial<SpecOf<Kind>>): ProblemSpec {
  return problemSpecSchema.parse({ ...blankProblem(kind), ...parts });
}

export const grade = (spec: ProblemSpec, answer: Diagram): Grade => gradeAnswer(spec, answer, { partialCredit: true });
export const drawn = (arrows: string[], accepting: string[]): Diagram => asDiagram(sketch(arrows, accepting));
export const typed = (text: string): Diagram => typedAnswer([{ key: ANSWER_FIELD, text }]);
export const modelOf = (spec: ProblemSpec): Diagram => diagramSchema.parse(reviewProblem(spec).modelAnswer);
export const defectsOf = (spec: ProblemSpec, answer: Diagram): string[] =>
  checkAnswer(givenOf(spec), answer).map(({ kind }) => kind);

/** Each row is `set | on a | on b`, with a final `| x` if it accepts. */
export function table(...rows: string[]): Diagram {
  return typedAnswer(
    rows.flatMap((row, at) => {
      const { set, moves, accepting } = tableRow(at + 1, ["a", "b"]);
      return row.split("|").map((text, cell) => ({ key: [set, ...moves, accepting][cell], text: text.trim() }));
    }),
  );
}

function marked(...pairs: string[]): Diagram {
  const state = (id: string): { id: string; name: string } => ({ id, name: id });
  return typedAnswer(pairs.map((pair) => ({ key: pairField(state(`q${pair[0]}`), state(`q${pair[1]}`)), text: TICK })));
}

export const ONE_A = drawn(["p a q"], ["q"]);
export const A_THEN_BS = drawn(["p a q", "q b q"], ["q"]);
export const TABLE = problem("subset-table", { machine: worked("table-method.json") });
const CLOSURES = problem("closure-and-move", {
  machine: worked("table-method.json"),
  questions: [
    { ask: "closure", states: ["0"], symbol: null },
    { ask: "move", states: ["1"], symbol: "a" },
    { ask: "step", states: ["1"], symbol: "a" },
  ],
});

function sets(...texts: string[]): Diagram {
  const { form } = givenOf(CLOSURES);
  return typedAnswer(form.type === "sets" ? form.questions.map(({ key }, at) => ({ key, text: texts[at] })) : []);
}

export const CASES: Record<ExerciseKind, { spec: ProblemSpec; right: Diagram; wrong: Diagram; says: object }> = {
  "nfa-to-dfa": {
    spec: problem("nfa-to-dfa", { machine: worked("two-branches.json") }),
    right: worked("two-branches.right.json"),
    wrong: worked("two-branches.one-wrong-cell.json"),
    says: { wronglyRejected: "bb" },
  },
  "subset-table": {
    spec: TABLE,
    right: table("{0,1} | 3 4 5 |", "345 | {} | {6,1}", "16 | 345 | ∅ | x"),
    wrong: table("{0,1} | 35 |", "35 | | 6", "6 | | | x"),
    says: { cells: { right: 11, total: 12 }, misconceptions: [{ kind: "move-closure", fields: ["row 1 on a"] }] },
  },
  "closure-and-move": {
    spec: CLOSURES,
    right: sets("01", "{3,5}", "3,4,5"),
    wrong: sets("1", "{3,5}", "3,5"),
    says: { score: 0.3, misconceptions: [{ kind: "closure-without-self" }, { kind: "move-closure" }] },
  },
  "described-language": {
    spec: problem("described-language", {
      description: "Only a's",
      key: { ...BLANK_KEY, expression: "a*" },
      moreSymbols: ["b"],
    }),
    right: drawn(["p a p", "p b q"], ["p"]),
    wrong: drawn(["p a p", "p b q"], ["p", "q"]),
    says: { wronglyAccepted: "b", wronglyRejected: null },
  },
  "expression-to-nfa": {
    spec: problem("expression-to-nfa", { expression: "(a+b)*a" }),
    right: drawn(["p a p", "p b p", "p a q"], ["q"]),
    wrong: drawn(["p a p", "p a q"], ["q"]),
    says: { wronglyRejected: "ba", repair: [{ fix: "Add an arrow on b from p to p." }] },
  },
  "machine-to-expression": {
    spec: problem("machine-to-expression", { machine: A_THEN_BS }),
    right: typed("a + ab^+"),
    wrong: typed("(ab)*"),
    says: { wronglyAccepted: "", wronglyRejected: "a" },
  },
  minimize: {
    spec: problem("minimize", { machine: worked("collapse-four.json") }),
    right: worked("collapse-four.minimal.json"),
    wrong: drawn(["p a q", "q a q", "p b r", "q b r", "r a r", "r b r"], ["r"]),
    says: { counterexample: null, misconceptions: [{ kind: "not-merged", states: ["q"] }] },
  },
  "distinguishability-table": {
    spec: problem("distinguishability-table", { machine: worked("collapse-four.json") }),
    right: marked("02", "03", "12", "31"),
    wrong: marked("01", "02", "03", "12", "13"),
    says: { score: 0.45, misconceptions: [{ kind: "pair-extra" }] },
  },
  operation: {
    spec: problem("operation", { operation: "star", machine: drawn(["p a p", "p b q"], ["q"]) }),
    right: drawn(["s _ p", "p a p", "p b s"], ["s"]),
    wrong: drawn(["p a p", "p b q", "q _ p"], ["p", "q"]),
    says: { wronglyAccepted: "a" },
  },
  "machine-to-grammar": {
    spec: problem("machine-to-grammar", { machine: A_THEN_BS }),
    right: typed("S -> Sb | a"),
    wrong: typed("S -> aB\nB -> bB | b"),
    says: { wronglyRejected: "a" },
  },
  "grammar-to-type-3": {
    spec: problem("grammar-to-type-3", { grammar: "S -> SS | a", key: { ...BLANK_KEY, expression: "aa*" } }),
    right: typed("S -> aS | a"),
    wrong: typed("S -> aS | ε"),
    says: { wronglyAccepted: "" },
  },
  "chomsky-type": {
    spec: problem("chomsky-type", { grammar: "S -> aSb | ε" }),
    right: typed("2"),
    wrong: typed("1"),
    says: { score: 0, misconceptions: [{ kind: "type-too-general" }] },
  },
};
