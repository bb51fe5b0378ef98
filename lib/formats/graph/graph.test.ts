import { expect, test } from "vitest";
import { sketch } from "../../automata/testing.ts";
import { expectSameLanguage, expectSample, opened, readsOf, refusalOf } from "../testing.ts";

const EDGES = 'q0 -> {q0 q1} [label=a]; q1 -> q1 [label=b]; q1 -> q2 [label="ε"]; q2 -> q0 [label="a,b"]';

test.each(
  Object.entries({
    "peripheries, and an unnamed source": `digraph { "" [shape=none]; q2 [peripheries=2]; "" -> q0; ${EDGES} }`,
    "an invisible source that inherits the double circle": `digraph { node [shape=doublecircle]; q2; x [style=invis]; node [shape=circle]; x -> q0; ${EDGES} }`,
    "a dot that inherits two outlines": `digraph { node [peripheries=2]; q2; x [shape=point]; node [peripheries=1]; x -> q0; ${EDGES} }`,
    "a labelled start arrow": `digraph G { i [shape=point]; i -> q0 [label="start"]; {node [shape=doublecircle] q2} ${EDGES} }`,
    "a list of nodes, comments and a title": `My NFA\n/* x */ digraph "a b" {\n# y\nq0, q1 [shape=circle] // z\nq2 [shape="doublecircle"][color=red]; start -> q0; ${EDGES};; }`,
    "an arrow out of the accepting state": `digraph { i, f [shape=plaintext, label=""]; i -> q0; q2 -> f; ${EDGES} }`,
    "HTML, ports, invisible and reversed edges": String.raw`digraph { s [shape=point]; q2 [shape=doublecircle, label=<q<sub>2</sub>>]; s -> q0:w
      edge [label=a]; q0 -> q0 -> q1; q1 -> q1 [label=b]; q1 -> q2 [label=<&epsilon;>]; q0 -> q2 [style=invis]; q0 -> q2 [dir=back, label="a\nb"] }`,
    "LaTeX's lambda": `digraph { s [shape=point]; q2 [shape=doublecircle]; s -> q0; ${EDGES.replace("ε", "\\lambda")} }`,
    "a flowchart on one line":
      "graph LR; s[ ] --> A((q0)); A -- a --> A & B((q1)); B-->|b|B-- λ -->C(((q2))); C -. a,b .-> A;",
    "a flowchart in notes":
      '# Notes\n\n```mermaid\n%%{init: {}}%%\nflowchart TD\nclassDef hidden display: none;\nS:::hidden --> q0\nq2@{ shape: dbl-circ }\nq0 -->|a| q0\nq0 ==>|"a"| q1\nq1 -->|b| q1 %% loop\nq1 -->|$$\\epsilon$$| q2\nq2 -- "a<br>b" --> q0\n```\nMore prose.',
    "a state diagram with descriptions":
      '---\ntitle: NFA\n---\nstateDiagram\nstate "first" as q0\nq1 : second\n[*]-->q0\nq0-->q0:a\nq0 --> q1 : "a"\nq1 --> q1 : b;\nnote right of q1\n  q1 --> q0 : a\nend note\nq1 --> q2 : eps\nq2 --> q0 : a, b\nq2 --> [*] : accept',
  }),
)("%s", async (_, text) => {
  const { automaton, warnings } = await opened(text);
  expectSample(automaton);
  expect(warnings).toEqual([]);
});

test("a default shape applies only to nodes that come after it, as in Graphviz", async () => {
  const { automaton } = await opened("digraph { p -> q [label=a]; node [shape=doublecircle]; q; r }");
  expect(automaton.accepting).toEqual(["r"]);
});

test("a state may be called start", async () => {
  const { automaton } = await opened("stateDiagram-v2\n[*] --> start\nstart --> end1: a\nend1 --> [*]");
  expectSameLanguage(automaton, sketch(["p a q"], ["q"]));
});

test.each(["digraph { p -> q [label=a] }", "flowchart LR\np -->|a| q", "stateDiagram-v2\np --> q: a"])(
  "%j opens as a draft, and says why",
  async (text) => {
    const { automaton, warnings } = await opened(text);
    expect(automaton).toMatchObject({ start: null, accepting: [] });
    expect(warnings.join("\n")).toMatch(/start state cannot be told.*\n.*accepting/);
  },
);

test.each([
  ["", [""], /no label is read as ε/],
  ["epsilon", [""], /read as ε/],
  ["a|b", ["a", "b"], /alternatives/],
  ["0 1", ["0", "1"], /alternatives/],
  ["ab", ["ab"], /as a word/],
  ["a/1", ["a/1"], /literally/],
  ["[0-2]", ["0", "1", "2"], /range/],
  ["a,,", ["a"], /comma/],
])("the label %j is read with a warning", async (label, reads, warning) => {
  const file = await opened(`digraph { s [shape=point]; s -> p; q [shape=doublecircle]; p -> q [label="${label}"] }`);
  expect(readsOf(file)).toEqual(reads);
  expect(file.warnings.join()).toMatch(warning);
});

test.each([
  ["graph G { a -- b }", /no direction/],
  ["digraph {\n a -> b [label=a]\n", /line 3.*end of the file/],
  [`digraph ${"{".repeat(10_000)}`, /nested/],
  ["flowchart LR\na --- b", /line 2/],
  ["stateDiagram-v2\nstate A {\n[*] --> b\n}", /nested states/],
])("refuses case %#", async (text, cause) => {
  expect(await refusalOf(text)).toMatch(cause);
});
