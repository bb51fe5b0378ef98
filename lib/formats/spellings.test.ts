import { expect, test } from "vitest";
import { expectSameLanguage, expectSample, opened, readsOf, refusalOf } from "./testing.ts";

const ARROWS = ["q0 a q0", "q0 a q1", "q1 b q1", "q1 ε q2", "q2 a q0", "q2 b q0"];

async function expectLanguage(text: string, expression: string): Promise<void> {
  expectSameLanguage((await opened(text)).automaton, (await opened(`re:${expression}`)).automaton);
}

test.each([
  "$1, $2, $3",
  "$1 $2 $3",
  "$1\t$2\t$3",
  "<$1, $2, $3>",
  "[$1, $2, $3]",
  "(($1, $2), $3)",
  "($1, $2) → {$3}",
  "$1, $2 -> $3",
  "$1 -$2-> $3",
  "$1 -- $2 --> $3",
  "$1 -> $3 : $2",
  "- $$($1, $2, $3)$$",
])("arrows may be listed as %j", async (spelling) => {
  const lines = ARROWS.map((arrow) => arrow.replace(/(\S+) (\S+) (\S+)/, spelling));
  expectSample((await opened(["start: q0", "Final state(s): q2", ...lines].join("\n"))).automaton);
});

test.each(["q,0,1\n0,1,0\n1,1,2\n2,1,0", "0 1\n0 1 0\n1 1 2\n2 1 0", "\t0\t1\n0\t1\t0\n1\t1\t2\n2\t1\t0"])(
  "a table with two symbols is not taken for a list of arrows: %j",
  (table) => expectLanguage(`start: 0\nfinal: 2\n${table}`, "(0|1)*01"),
);

test("an arrow without brackets above the triples is not dropped unsaid", async () => {
  const { warnings } = await opened("start: p\nfinal: q\np a p\n(p, b, q), (q, b, q)");
  expect(warnings.join()).toContain("p a p");
});

test.each(
  Object.entries({
    "F in brackets": ",a,b\nC (F),B,A\nB,B,C\n->A,B,A",
    "a double ring": ",a,b\n((C)),B,A\nB,B,((C))\n->A,B,A",
    "marks in brackets": ",a,b\n(final) C,B,A\nB,B,C\n(start) A,B,A",
    "marks kept from being formulas": ",a,b\n'+C,B,A\nB,B,C\n'->A,B,A",
    "escaped marks": "||a|b|\n|-|-|-|\n|\\+C|B|A|\n|B|B|C|\n|\\-\\>A|B|A|",
    "sets with letters": "\ta\tb\n→A = {1}\tB\tA\nB = {1,2}\t{2,1}\tC\n*C = {1,3}\tB\t{1}",
    "worded headings": "State,Next state for input a,“b”\n→A,B,A\nB,B,C\n*C,B,A",
    "a column of closures": ",a,b,ε-moves,ε-closure\n→A,B,A,,A\nB,B,C,,B\n*C,B,A,,C",
    HTML: `<table border="1"><thead><tr><th></th><th>a</th><th>b</th></tr></thead>
      <tr><td>*C</td><td>B</td><td>A</td></tr><tr><td>B</td><td>B</td>
      <td>C</td></tr><tr><td>&rarr;A</td><td>B</td><td>A</td></tr></table>`,
  }),
)("a table with %s", (_, table) => expectLanguage(table, "(a|b)*ab"));

test("an HTML table with merged cells is refused", async () => {
  expect(await refusalOf('<table><tr><td colspan="2">a</td></tr></table>')).toContain("merged cells");
});

test.each([
  ["0-2", ["0", "1", "2"]],
  ["a..c", ["a", "b", "c"]],
  ["{a, b}", ["a", "b"]],
  ["2-0", ["2-0"]],
  ["╬╡", [""]],
  ["╬Á", [""]],
  ["ﾎｻ", [""]],
])("the label %s", async (label, reads) => {
  expect(readsOf(await opened(`digraph { p -> q [label="${label}"] }`))).toEqual(reads);
});

test.each([
  ["S → aS | B\nB → bB |", "a*b*"],
  ["S -> aS | B\nB ->\nB -> bB", "a*b*"],
  ["1. S → aS\n2. S → b", "a*b"],
  ["S → aS |\n- b", "a*-b"],
  ["G = ({S}, {a, b}, P, S)\nP = {S → aS | b}", "a*b"],
  [String.raw`re:\left(a \mid b\right)^\ast \circ a + \phi`, "(a|b)*a∅"],
  ["re:a⋆b＊(c|𝜀)", "a*b*c?"],
])("%j is %s", expectLanguage);

test.each([
  ["re:a.b", "“.”"],
  ["re:a U b", "“U”"],
  ["re:{a,b}*", "“{a,b}”"],
  ["re:Σ*a", "“Σ”"],
  ["re:φ|a", "“φ”"],
  ["re:a|∈", "“∈”"],
  ["re:a|eps", "“eps”"],
  ["re:a²", "“²”"],
  ["re:$a*$", "“$”"],
  ["re:\\Sigma*", "“\\Sigma”"],
  ["re:𝑎*", "equation editor"],
  ["S → aS | ∈", "“∈”"],
  ["S → aS | e", "“e”"],
  ["S → aS | b.", "“.”"],
  ["S → aS |", "empty alternative"],
  [",a,^\n→p,p,q\n*q,,", "“^”"],
  [",a\n→ *p*,p", "italics"],
])("%j opens with a word about %s", async (text, subject) => {
  expect((await opened(text)).warnings.join()).toContain(subject);
});

test("an escaped sign, or ε in LaTeX, needs no warning", async () => {
  expect((await opened(String.raw`re:a\.b\$|\epsilon`)).warnings).toEqual([]);
});
