import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED, sketch } from "../automata/testing.ts";
import type { Automaton } from "../diagram/types.ts";
import { joinLabel, splitLabel } from "./labels.ts";
import { expectSameLanguage, opened, SAMPLE } from "./testing.ts";
import { WRITABLE_FORMATS, writeMachine } from "./write.ts";

const SYMBOLS = [..."ab01eSA,ελΛ ∅\"'\\|&<>[]{}()-+*=@#$;:!?/%`_^.→é😀\t\n\u0338\u00a0"];
const WORDS = [
  "eps",
  "epsilon",
  "a,b",
  "[a-z]",
  "a b",
  " a",
  "\\epsilon",
  "&amp;",
  "#35;",
  "$a$",
  "-->",
  "final",
  "<br>",
  '"a"',
];
const NAMES = [
  ...SYMBOLS,
  ...WORDS,
  ...[
    "",
    "q0",
    "q_0",
    "q₀",
    "q1",
    "s0",
    "start",
    "end",
    "node",
    "graph",
    "__proto__",
    "1",
    "2",
    "1,2",
    "{1,2}",
    "{2, 1}",
    "{}",
    "{1}",
  ],
  ...[
    "(p,q,r)",
    "* q",
    "→ q",
    "=1+1",
    "a\\",
    "two\nlines",
    "[*]",
    "none",
    "ø",
    "start: q",
    "digraph {",
    "F = {a}",
    "δ(q,a) = p",
    "```",
  ],
];

const label = fc
  .oneof(
    { weight: 5, arbitrary: fc.constantFrom("", ...SYMBOLS) },
    { weight: 1, arbitrary: fc.constantFrom(...WORDS) },
    { weight: 1, arbitrary: fc.string({ unit: fc.constantFrom(...SYMBOLS), minLength: 2, maxLength: 3 }) },
  )
  .map((read) => read.normalize("NFC"));

const awkwardMachine = fc.array(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 4 }).chain((names) => {
  const states = names.map((name, index) => ({ id: `#${index}`, name, x: 100 * index, y: -50 * index }));
  const ids = states.map(({ id }) => id);
  const id = fc.constantFrom(...ids);
  return fc
    .record({
      start: id,
      accepting: fc.subarray(ids),
      transitions: fc.array(fc.record({ from: id, read: label, to: id }), { maxLength: 7 }),
    })
    .map(
      (parts): Automaton => ({
        ...parts,
        states,
        alphabet: [...new Set(parts.transitions.flatMap(({ read }) => [...read]))],
      }),
    );
});

async function written(automaton: Automaton, id: string): Promise<{ text: string; warnings: readonly string[] }> {
  const outcome = await writeMachine(automaton, WRITABLE_FORMATS.filter((format) => format.id === id)[0]);
  if (!outcome.ok) throw new Error(outcome.error);
  return outcome.value;
}

const READABLE = WRITABLE_FORMATS.filter(({ reader }) => reader).map(({ id }) => id);

test.each(READABLE)("%s keeps the language, whatever the names and symbols", async (id) => {
  const keepsLanguage = fc.asyncProperty(awkwardMachine, async (automaton) => {
    const back = await opened(new TextEncoder().encode((await written(automaton, id)).text));
    expect(back.format.id).toBe(id);
    expectSameLanguage(back.automaton, automaton);
  });
  await fc.assert(keepsLanguage, { ...SEEDED, numRuns: 120 });
});

test.each(["json", "jff", "dot", "mermaid", "table", "csv"])(
  "%s keeps names, and has nothing to warn of",
  async (id) => {
    const named = {
      ...SAMPLE,
      states: SAMPLE.states.map((state, index) => ({ ...state, name: ["{1,2}", 'a "b" & <c>', "x\\|y"][index] })),
    };
    const { text, warnings } = await written(named, id);
    const back = await opened(text);
    expect(back.automaton.states.map(({ name }) => name)).toEqual(named.states.map(({ name }) => name));
    expect([...warnings, ...back.warnings]).toEqual([]);
  },
);

test.each(READABLE)("%s keeps a symbol that no arrow reads, or says that it does not", async (id) => {
  const { text, warnings } = await written({ ...SAMPLE, alphabet: ["a", "b", "z"] }, id);
  expect((await opened(text)).automaton.alphabet.includes("z")).toBe(!warnings.join().includes("“z”"));
});

test("JFLAP keeps positions, notes and bends, with one transition for each alternative", async () => {
  const drawn: Automaton = {
    ...sketch(["p a q", "p b q", "q _ q"], ["q"]),
    states: [
      { id: "p", name: "p", x: 100, y: 200 },
      { id: "q", name: "q", x: 300, y: 200 },
    ],
    bends: [{ from: "p", to: "q", amount: 40 }],
    notes: [{ id: "n", text: "x < y\nsecond line", x: 50, y: 60 }],
  };
  const { text } = await written(drawn, "jff");
  expect(text.match(/<read.*/g)).toEqual(["<read>a</read>", "<read>b</read>", "<read/>"]);
  expect(text).toContain("<controly>120</controly>");
  expect((await opened(text)).automaton).toMatchObject({
    states: [
      { x: 100, y: 200 },
      { x: 300, y: 200 },
    ],
    bends: [{ amount: 40 }],
    notes: [{ text: "x < y\nsecond line", x: 50, y: 60 }],
  });
});

test("no cell of a CSV table starts a spreadsheet formula", async () => {
  const { text } = await written(sketch(["=1+1 = @x", "@x + -y", "-y - =1+1"], []), "csv");
  expect(text).not.toMatch(/(?:^|,)"?[=+@-]/m);
});

test("a typed label reads back as what was joined", () => {
  fc.assert(
    fc.property(fc.uniqueArray(label), (reads) => void expect(splitLabel(joinLabel(reads))).toEqual(reads)),
    SEEDED,
  );
  expect(splitLabel("a, b,ab , ε,eps,\\lambda")).toEqual(["a", "b", "ab", ""]);
  expect(splitLabel(" , ")).toEqual([","]);
});
