import { expect, test } from "vitest";
import { sketch } from "../../automata/testing.ts";
import { expectSameLanguage, expectSample, opened, refusalOf } from "../testing.ts";

test.each(
  Object.entries({
    "tabs, from a spreadsheet": "\ta\tb\tε\n→q0\tq0,q1\t\t\nq1\t\tq1\tq2\n*q2\tq0\tq0\t\n",
    "tabs, with the corner lost": "a\tb\tλ\n->q0\tq0,q1\t-\t-\nq1\t-\tq1\tq2\n+q2\tq0\tq0\t-",
    "semicolons, a title and empty rows":
      "Exercise 3, an NFA;;;\n;;;\nδ;a;b;Λ\nstart q0;q0,q1;ø;ø\n\nq1;ø;q1;q2\nfinal q2;q0;q0;ø\n;;;",
    "a title with a comma": 'NFA over a, b\nstate,a,b,eps\n→ q0,"q0,q1",,\nq1,,q1,q2\n* q2,q0,q0,',
    "a title with a bar": 'L = (a|b)*\nstate,a,b,eps\n→ q0,"q0,q1",,\nq1,,q1,q2\n* q2,q0,q0,',
    "sets without quotes": "state,a,b,ε\n→ q0,{q0, q1},{},{}\nq1,{},{q1},{q2}\n* q2,{q0},{q0},{}",
    "spaces after commas": 'state, a, b, ε\n→ q0, "q0,q1", -, -\nq1, -, q1, q2\n* q2, q0, q0, -',
    "a column of marks, off the corner": ",,,,,\n,,Q,a,b,ε\n,→,q0,q0 q1,,\n,,q1,,q1,q2\n,*,q2,q0,q0,",
    "a heading over the symbols": 'State,Input,,\n,a,b,ε\n→q0,"q0,q1",,\nq1,,q1,q2\nq2*,q0,q0,',
    "columns of flags":
      'State,Start?,Input a,Input b,Input ε,Accepting\nq1,no,,q1,q2,no\nq0,yes,"q0,q1",,,no\nq2,no,q0,q0,,yes',
    "flags before the names": 'Start,Final,State,a,b,ε\n,,q1,,q1,q2\nx,,q0,"q0,q1",,\n,x,q2,q0,q0,',
    "the names in the last column": 'ε,b,a,State\n,,"q0,q1",→q0\nq2,q1,,q1\n,q0,q0,*q2',
    "marks with colons": 'state,a,b,ε\nstart: q0,"q0,q1",,\nq1,,q1,q2\nfinal: q2,q0,q0,',
    "start and final lines": 'start: q0\nF = {q2}\n,a,b,ε\nq1,,q1,q2\nq0,"q0,q1",,\nq2,q0,q0,',
    "LaTeX in Markdown": String.raw`## Table, with prose
| $\delta$ | $a$ | $b$ | $\varepsilon$ |
|:-:|:-:|:-:|:-:|
| $\rightarrow q_0$ | $\{q_0, q_{1}\}$ | $\phi$ | $\emptyset$ |
| $q_1$ | $\varnothing$ | $\{q_1\}$ | $q_2$ |
| $*q_2$ | $q_0$ | $q_0$ | $\phi$ |

The arrow marks the start.`,
    "bold, code and subscripts":
      "> | | `a` | `b` | &epsilon; |\n> |-|-|-|-|\n> | **→ q₀** | q0, q<sub>1</sub> | — | — |\n> | **q₁** | — | q1 | q2 |\n> | \\*q₂ | q0 | q0 | — |",
    "marks in words":
      "State | δ(q,a) | δ(q,b) | δ(q,ε)\n--|--|--|--\nq0 (start) | q0,q1 | - | -\nq1 | - | q1 | *q2\nq2 (final) | q0 | q0 | -",
    "lined up with spaces":
      "An NFA\n       a         b   ε\n→ q0   {q0, q1}  ∅   ∅\n  q1   ∅         q1  q2\n* q2   q0        q0  ∅",
    "a LaTeX tabular": String.raw`\begin{tabular}{c|ccc}
 & a & b & $\lambda$ \\ \hline
$\to q_0$ & $\{q_0,q_1\}$ & - & - \\
$q_1$ & - & $q_1$ & $q_2$ \\
$*q_2$ & $q_0$ & $q_0$ & - \\
\end{tabular}`,
    "one arrow a row": 'start: q0\nfinal: q2\nfrom,to,symbol\nq0,q0,a\nq0,q1,a\nq1,q1,b\nq1,q2,ε\nq2,q0,"a,b"',
    "one arrow a row, with marks": "State,Input,Next state\n→ q0,a,q0\nq0,a,q1\nq1,b,q1\nq1,ε,q2\n* q2,a,q0\nq2,b,q0",
    "triples in a set":
      "An NFA\nStart state: q0\nF = {q2}\nΔ = {(q0, a, q0), (q0, a, q1), (q1, b, q1),\n(q1, λ, q2), (q2, a, q0), (q2, b, q0)}",
    "a function":
      "start: q0\nfinal: q2\nδ(q0, a) = {q0, q1}   δ(q0, b) = ∅\nδ(q1, b) = q1, δ(q1, ε) = q2\nδ(q2, a) = q0\nδ(q2, b) = q0",
  }),
)("%s", async (_, text) => {
  const { automaton, warnings } = await opened(text);
  expectSample(automaton);
  expect(warnings).toEqual([]);
});

test("rows named as sets are single states, however a cell spells them", async () => {
  const { automaton, warnings } = await opened(
    "\ta\tb\n→{0,1}\t{3,5,4}\t∅\n{3, 4, 5}\t{}\t6, 1\n*{1,6}\t{5,4,3}\tø\n∅\t∅\t∅",
  );
  expect(automaton.states.map(({ name }) => name)).toEqual(["{0,1}", "{3, 4, 5}", "{1,6}", "∅"]);
  expect(automaton.transitions).toHaveLength(8);
  expectSameLanguage(automaton, sketch(["0 a 1", "1 b 2", "2 a 1"], ["2"]));
  expect(warnings).toEqual([]);
});

test("numbers serve as states and symbols at once", async () => {
  const { automaton } = await opened(",0,1\n→*1,1,2\n2,2,1");
  expectSameLanguage(automaton, sketch(["1 0 1", "1 1 2", "2 0 2", "2 1 1"], ["1"]));
});

test("triples may read punctuation, and join states that are named as sets", async () => {
  const { automaton } = await opened("start: {1,2}\nfinal: {3}\n({1,2}, a, {3}) ({3}, 'b', {2, 1})");
  expectSameLanguage(automaton, sketch(["p a q", "q b p"], ["q"]));
  expect((await opened("start: p\n(p, (, q), (q, ,, p)\n(q, ), p)")).automaton.alphabet).toEqual(["(", ")", ","]);
});

test("a triple may read a word", async () => {
  const { automaton } = await opened("start: q0\nfinal: q2\n(q0, aa, q2)");
  expectSameLanguage(automaton, sketch(["0 a 1", "1 a 2"], ["2"]));
});

test.each([
  [",a\np,q\n*q,p", /first is taken as the start: “p”/],
  [",a\n→p,q\nq,p", /No row is marked with \*/],
  [",a\n→p,q\n*q,r", /has no row.*“r”/],
  [",a,b\n→p,q,p\n*q,p", /short of cells.*“q”/],
  [",a,e\n→p,q,p\n*q,p,q", /letter, not as ε/],
  [",a,?\n→p,q,p\n*q,p,q", /may stand for an ε/],
  [",a,Meaning\n→p,q,even so far\n*q,p,odd", /remarks is ignored/],
  [",a,Ε\n→p,q,p\n*q,p,q", /may stand for an ε/],
  [",a\n→p,q\n→*q,p", /several start states/],
  ["(p, a, q)\nfinal: q", /start state cannot be told/],
  ["|s|a|\n|-|-|\n|→p|q|\n|*q|p|\n\n|s|b|\n|-|-|\n|→r|r|", /first/],
])("warns of a guess in %j", async (text, warning) => {
  expect((await opened(text)).warnings.join("\n")).toMatch(warning);
});

test.each([
  ["state,a,b\n→p,p,q,p\n*q,p,p", /more cells/],
  ["state,a\n→p,q\n*q,p\nq,q", /two rows/],
  ["state,a,b,ε", /not recognised/],
  ["q0 -> q1 : a\nq1 -> q0 : b", /not recognised/],
  ["state,a,a\n→p,q,p\n*q,p,p", /two columns/],
  ["→0,1,0\n*1,0,1", /no row of symbols/i],
  ["state,a\n? p,q\n* q,p", /lost its →/],
  ["state,a,b\n→p,q/1,p/0\nq,p/0,q/1", /Mealy/],
  ["state,a,output\n→p,q,0\nq,p,1", /Moore/],
  ["name,email\nSample Student 1,one@example.edu\nSample Student 2,two@example.edu", /not a transition table/],
  ["   a  b\n→p  q  p\n*q  p", /table/],
  ["start: p\nfinal: q\n(p, a, q)\n(q, a p)", /Line 4/],
])("refuses %j", async (text, cause) => {
  expect(await refusalOf(text)).toMatch(cause);
});
