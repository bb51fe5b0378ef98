import { describe, expect, it } from "vitest";
import { sketch } from "../automata/testing.ts";
import type { Automaton } from "../diagram/types.ts";
import { generateNfa } from "../exercises/generator.ts";
import { gradeAnswer, nfaToDfaProblem } from "../exercises/index.ts";
import { seededRandom } from "../exercises/random.ts";
import { NO_OPTIONS } from "../exercises/spec-parts.ts";
import type { Grade } from "./grade.ts";
import { applyRepair } from "./repair.ts";
import { setReader, unwritableName } from "./set-names.ts";
import { asDiagram, randomEdit, subsetAnswer, worked } from "./testing.ts";

describe("reading a name as a set", () => {
  const read = setReader(["q0", "q1", "q2"]);

  it.each(["{q0,q1}", "q0q1", "q0,q1", "01", "q01", "{ q1, q0 }", "[q0 q1]", "q₀q₁", "Q_0,Q_1", "{0,1}"])(
    "%s",
    (name) => {
      expect(read(name)[0]).toEqual([0, 1]);
    },
  );

  it.each(["∅", "{}", "{ }", "Ø", "dead", "Trap"])("%s is empty", (name) => expect(read(name)).toEqual([[]]));
  it.each(["", "A", "q3", "q0q0", "{q0,x}", "__proto__"])("%j is no set", (name) => expect(read(name)).toEqual([]));

  it("keeps both readings of an ambiguous name, unless braces settle it", () => {
    const ambiguous = setReader(["1", "2", "12"]);
    expect(ambiguous("12")).toEqual(expect.arrayContaining([[2], [0, 1]]));
    expect([ambiguous("{12}"), ambiguous("1,2")]).toEqual([[[2]], [[0, 1]]]);
  });

  it("takes a state's own name before any other meaning", () => {
    expect(setReader(["dead", "a", "A"])("dead")[0]).toEqual([0]);
    expect(setReader(["dead", "a", "A"])("A")[0]).toEqual([2]);
    expect(setReader(["even a", "odd a"])("{even a, odd a}")).toEqual([[0, 1]]);
  });

  it.each([[["1", "1,2"]], [["p", "p"]], [["p", " "]]])("refuses the names %j", (names) => {
    expect(unwritableName(names)).not.toBeNull();
  });
});

const NFA = sketch(["p _ q", "p a p", "q a r", "q b q", "r _ s", "s b p"], ["s"]);
const RIGHT = ["pq a pqrs", "pq b q", "pqrs a pqrs", "pqrs b pq", "q a rs", "q b q", "rs b pq"];

function grade(key: Automaton, answer: Automaton, setNames = false): Grade {
  const problem = { ...nfaToDfaProblem(asDiagram(key)), options: { ...NO_OPTIONS, setNames } };
  return gradeAnswer(problem, asDiagram(answer), { partialCredit: true });
}

function changed(old: string, ...arrows: string[]): string[] {
  return RIGHT.flatMap((arrow) => (arrow === old ? arrows : [arrow]));
}

it.each([
  ["start-closure", ["p a p"], [], "The NFA starts in {p,q}, but your start state is {p}."],
  ["move-closure", changed("q a rs", "q a r"), ["pqrs"], "After the move, ε-arrows also lead to s."],
  ["move-left-out", changed("pqrs b pq", "pqrs b q"), ["pqrs", "rs"], "s has an arrow on b to p."],
  ["wrong-move", changed("q b q", "q b pq"), ["pqrs", "rs"], "That move does not reach p."],
  ["accepting-unmarked", RIGHT, ["pqrs"], "{r,s} holds the accepting state s"],
  ["accepting-extra", RIGHT, ["pqrs", "rs", "q"], "{q} holds no accepting state"],
  ["missing-row", changed("rs b pq"), ["pqrs", "rs"], "No arrows leave {r,s} yet."],
  ["missing-row", changed("q a rs").slice(0, -1), ["pqrs"], "reaches {r,s}, but you have no arrow for that."],
])("names the misconception %s", (kind, arrows, accepting, sentence) => {
  const answer = sketch(arrows, accepting);
  const named = { ...answer, states: answer.states.map(({ id }) => ({ id, name: `{${[...id].join(",")}}` })) };
  const { misconceptions } = grade(NFA, named);
  expect(misconceptions[0].kind).toBe(kind);
  expect(misconceptions[0].fix).toContain(sentence);
  if (kind !== "start-closure") expect(misconceptions).toHaveLength(1);
});

it("reports a forgotten closure once, and not again in the rows that follow from it", () => {
  const { misconceptions } = grade(worked("table-method.json"), worked("table-method.closure-forgotten.json"));
  expect(misconceptions.map(({ kind }) => kind)).toEqual(["move-closure"]);
});

it.each([4, 13])("does not take the canvas's own names for sets, with %i states", (size) => {
  const chain = (length: number): string[] => Array.from({ length }, (_, at) => `q${at} a q${at + 1}`);
  const result = grade(sketch([...chain(9), "q0 a q0"], ["q9"]), sketch(chain(size - 1), ["q1"]));
  expect([result.verdict, result.misconceptions]).toEqual(["incorrect", []]);
});

it("lets names lower a right answer's grade only when set names are required", () => {
  const answer = sketch(RIGHT, ["pqrs", "rs"]);
  const renamed = (name: string): Automaton => ({ ...answer, states: answer.states.with(2, { id: "q", name }) });
  expect([answer, renamed("{r}"), renamed("Z")].map((drawing) => grade(NFA, drawing).score)).toEqual([1, 1, 1]);
  expect([answer, renamed("{r}"), renamed("Z")].map((drawing) => grade(NFA, drawing, true).verdict)).toEqual([
    "correct",
    "incorrect",
    "invalid",
  ]);
});

it("explains every slip in a construction named as sets, at the place that the repair marks", () => {
  const random = seededRandom(5);
  for (let seed = 0; seed < 40; seed++) {
    const nfa = generateNfa({ states: 4, alphabet: ["a", "b"], epsilon: true, dfaStates: 6 }, seed);
    if (!nfa) throw new Error(`Seed ${seed} gave no NFA.`);
    const model = subsetAnswer(nfa);
    const slip = randomEdit(random, model);
    const { verdict, misconceptions, repair } = grade(nfa, applyRepair(model, slip));
    if (verdict === "correct") continue;
    expect([misconceptions.length, repair.length]).toEqual([1, 1]);
    expect(repair[0]).toMatchObject({ states: misconceptions[0].states, arrows: misconceptions[0].arrows });
  }
});
