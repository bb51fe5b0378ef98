import { expect, it } from "vitest";
import { applyBatch } from "../apply.ts";
import type { Diagram } from "../types.ts";
import { arrowsOf, drawn } from "./sketch.test-support.ts";
import { cellText, editCell, type MachineKind, tableColumns, targetsIn } from "./table.ts";

/** Types into the first state's cell for `a`. */
function type(diagram: Diagram, text: string, kind: MachineKind, seenIn = diagram): Diagram {
  const from = diagram.states[0].id;
  const edits = editCell(diagram, { from, read: "a", seen: targetsIn(seenIn)(from, "a") }, text, kind);
  if (typeof edits === "string") throw new Error(edits);
  return applyBatch(diagram, edits);
}

const DIAGRAM = drawn(["p", "q", "{p,q}", "1,2"], ["p a q"]);

it.each<[MachineKind, string, string[], number]>([
  ["dfa", "p", ["p"], 0],
  ["dfa", "", [], 0],
  ["dfa", "-", [], 0],
  ["dfa", "{q, p", ["{p,q}"], 0],
  ["dfa", "{q}", ["{q}"], 1],
  ["dfa", "p,q", ["p,q"], 1],
  ["dfa", "∅", ["∅"], 1],
  ["nfa", "∅", [], 0],
  ["nfa", "p, q", ["p", "q"], 0],
  ["nfa", "{p,r,r}", ["p", "r"], 1],
  ["nfa", "1,2", ["1,2"], 0],
  ["nfa", 'q, "1,2", {p,q}', ["1,2", "q", "{p,q}"], 0],
  ["nfa", "__proto__", ["__proto__"], 1],
])("in a table of a %s, %j leads to %j and adds %i states", (kind, text, targets, added) => {
  const after = type(DIAGRAM, text, kind);
  expect(arrowsOf(after)).toEqual(targets.map((name) => `p a ${name}`));
  expect(after.states).toHaveLength(DIAGRAM.states.length + added);
});

it("reads back what it shows, so that adding a target keeps the others", () => {
  const diagram = drawn(["p", "1,2", 'say"', "{p}", "(x"], ["p a 1,2", 'p a say"', "p a {p}", "p a (x"]);
  const after = type(diagram, `${cellText(targetsIn(diagram)("p", "a"))}, p`, "nfa");
  expect(arrowsOf(after)).toEqual([...arrowsOf(diagram), "p a p"].sort());
});

it("keeps a target that a teammate added while the cell was being typed in", () => {
  const theirs = drawn(["p", "q", "r"], ["p a q", "p a r"]);
  expect(arrowsOf(type(theirs, "p", "nfa", drawn(["p", "q", "r"], ["p a q"])))).toEqual(["p a p", "p a r"]);
});

it("refuses a name that two states share", () => {
  const twins = { ...DIAGRAM, states: [...DIAGRAM.states, { id: "twin", name: "1,2", x: 0, y: 200 }] };
  expect(() => type(twins, "1,2", "dfa")).toThrow("2 states are named 1,2");
});

it("has a column for everything that an arrow reads", () => {
  expect(tableColumns(drawn(["p"], ["p  p", "p ab p", "p c p"]), ["a", "b"], false)).toEqual(["a", "b", "ab", "c", ""]);
});
