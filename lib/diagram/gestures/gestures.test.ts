import { describe, expect, it } from "vitest";
import { DEFAULT_NOTATION } from "../../notation.ts";
import { applyBatch } from "../apply.ts";
import { checkDfa } from "../check.ts";
import { stateShape } from "../geometry/index.ts";
import { type Diagram, EMPTY_DIAGRAM } from "../types.ts";
import { alphabetEdits, declareSymbols, dropSymbol } from "./alphabet.ts";
import { readsBetween, redirect, relabel } from "./arrows.ts";
import { compact } from "./compact.ts";
import { describeChange, describeItem } from "./describe.ts";
import { fragmentOf, insertFragment, replaceDrawing } from "./fragments.ts";
import { allItems, arrowItem, itemKey, noteItem, removeItems, shiftItems, stateItem } from "./items.ts";
import { arrowsOf, drawn } from "./sketch.test-support.ts";
import { nearestToward, snap } from "./snapping.ts";
import { addState, completeWithDeadState, freeSpot, newState, toggleAccepting } from "./states.ts";

const PAIR = { from: "p", to: "q" };

describe("editing a label", () => {
  it("keeps a symbol that a teammate added meanwhile, and does not bring back one they removed", () => {
    const theirs = drawn(["p", "q"], ["p a q", "p c q"]);
    const mine = relabel(PAIR, ["a", "b"], ["b", "d"]);
    expect(readsBetween(applyBatch(theirs, mine), PAIR)).toEqual(["c", "d"]);
  });

  it("changes nothing when only the order differs", () => {
    expect(relabel(PAIR, ["a", ""], ["", "a"])).toEqual([]);
  });

  it("redirects a whole label into the arrow that is already there", () => {
    const diagram = drawn(["p", "q"], ["p a q", "p b q", "p c p"]);
    expect(arrowsOf(applyBatch(diagram, redirect(diagram, PAIR, { from: "p", to: "p" })))).toEqual([
      "p a p",
      "p b p",
      "p c p",
    ]);
    expect(redirect(diagram, PAIR, PAIR)).toEqual([]);
  });
});

describe("a free alphabet", () => {
  const before = { ...drawn(["p", "q"], ["p a q", "p x q"]), alphabet: ["a", "x"] };

  it("gains each symbol of a new word, and loses only a symbol that it had gained that way", () => {
    const after = applyBatch(before, relabel(PAIR, ["a", "x"], ["b😀", ""]));
    expect(applyBatch(after, alphabetEdits(before, after, new Set(["x"]))).alphabet).toEqual(["a", "b", "😀"]);
  });

  it.each([
    ["0, 1", ["0", "1"]],
    ["0 1", ["0", "1"]],
    ["01, ε", ["0", "1"]],
    ['" ", ","', [" ", ","]],
  ])("declares %s", (typed, symbols) => {
    expect(applyBatch(EMPTY_DIAGRAM, declareSymbols(EMPTY_DIAGRAM, typed)).alphabet).toEqual(symbols);
  });

  it("drops a symbol with every transition that reads it", () => {
    const diagram = { ...drawn(["p", "q"], ["p a q", "p xa q", "q x q"]), alphabet: ["a", "x"] };
    const after = applyBatch(diagram, dropSymbol(diagram, "x"));
    expect([after.alphabet, arrowsOf(after)]).toEqual([["a"], ["p a q"]]);
  });
});

describe("states", () => {
  it("makes only the first one the start, and never places two on top of each other", () => {
    let diagram = EMPTY_DIAGRAM;
    for (let count = 0; count < 30; count++) {
      const name = count % 3 === 0 ? `{q0,q1,q2,q3,q${count}}` : `q${count}`;
      const spot = freeSpot(diagram.states, name, diagram.states[count >> 1]);
      diagram = applyBatch(diagram, addState(diagram, newState(diagram, spot, name)));
    }
    const shapes = diagram.states.map((state) => stateShape(state));
    const touching = shapes.filter((a) =>
      shapes.some(
        (b) =>
          a !== b &&
          Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth &&
          Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight,
      ),
    );
    expect([shapes.length, touching, diagram.start]).toEqual([30, [], diagram.states[0].id]);
  });

  it("makes a mixed selection accepting, and then none of it", () => {
    const mixed = drawn(["p", "q"], [], ["q"]);
    const all = applyBatch(mixed, toggleAccepting(mixed, ["p", "q"]));
    expect(all.accepting).toHaveLength(2);
    expect(applyBatch(all, toggleAccepting(all, ["p", "q"])).accepting).toEqual([]);
  });
});

describe("the dead state", () => {
  const complete = (diagram: Diagram): Diagram =>
    applyBatch(diagram, completeWithDeadState(diagram, ["a", "b"], "dead"));

  it("is new when a state merely has no arrows yet, and completes the DFA", () => {
    const after = complete(drawn(["p", "q"], ["p a q"]));
    expect(arrowsOf(after)).toEqual(["dead a dead", "dead b dead", "p a q", "p b dead", "q a dead", "q b dead"]);
    expect(checkDfa(after, { alphabet: ["a", "b"], complete: true }).ok).toBe(true);
    expect(complete(after)).toBe(after);
  });

  it("is the one already drawn, by its name or its loops", () => {
    expect(arrowsOf(complete(drawn(["p", "∅"], ["p a p"])))).toEqual(["p a p", "p b ∅", "∅ a ∅", "∅ b ∅"]);
    expect(arrowsOf(complete(drawn(["p", "t"], ["p a p", "t a t", "t b t"])))).toContain("p b t");
  });

  it("is never a state that accepts or leads somewhere, whatever its name", () => {
    expect(arrowsOf(complete(drawn(["p", "dead"], ["p a p"], ["dead"])))).toContain("p b dead′");
    expect(arrowsOf(complete(drawn(["p", "dead"], ["p a p", "dead a p"])))).toContain("p b dead′");
  });
});

describe("selections", () => {
  const diagram: Diagram = {
    ...drawn(["p", "q", "r"], ["p a q", "p b q", "q a r", "q b q"], ["q"]),
    bends: [{ ...PAIR, amount: 40 }],
    notes: [{ id: "p", text: "even so far", x: 0, y: 60 }],
    fields: [{ key: "reason", text: "because" }],
  };

  it("tell a state from a note with its id, and pairs whose ids hold commas", () => {
    const items = [
      stateItem("p"),
      noteItem("p"),
      arrowItem({ from: "1,2", to: "3" }),
      arrowItem({ from: "1", to: "2,3" }),
    ];
    expect(new Set(items.map(itemKey)).size).toBe(4);
    expect(shiftItems(diagram, [noteItem("p")], { x: 5, y: 5 })).toEqual([{ kind: "move-note", id: "p", x: 5, y: 65 }]);
  });

  it("delete an arrow with all that it reads, and a state with its arrows", () => {
    expect(arrowsOf(applyBatch(diagram, removeItems(diagram, [arrowItem(PAIR), stateItem("r")])))).toEqual(["q b q"]);
  });

  it("paste as a copy with fresh ids, the arrows among its states, and no second start", () => {
    const { edits, items } = insertFragment(
      diagram,
      fragmentOf(diagram, [stateItem("p"), stateItem("q"), noteItem("p")]),
    );
    const after = applyBatch(diagram, edits);
    const copy = fragmentOf(after, items);
    expect(arrowsOf(copy)).toEqual(["p a q", "p b q", "q b q"]);
    expect([after.states.length, after.start, copy.accepting.length, copy.bends.length, copy.notes.length]).toEqual([
      5,
      "p",
      1,
      1,
      1,
    ]);
    expect(Math.min(...copy.states.map(({ y }) => y))).toBeGreaterThan(100);
  });

  it("paste whole into an empty diagram, start and all", () => {
    const after = applyBatch(
      EMPTY_DIAGRAM,
      insertFragment(EMPTY_DIAGRAM, fragmentOf(diagram, allItems(diagram))).edits,
    );
    expect([arrowsOf(after), after.start]).toEqual([arrowsOf(diagram), after.states[0].id]);
  });

  it("import without losing typed fields or a fixed alphabet", () => {
    const imported = { ...drawn(["q", "__proto__"], ["q 0 __proto__"]), alphabet: ["0"] };
    const after = applyBatch(diagram, replaceDrawing(diagram, imported, true));
    expect([arrowsOf(after), after.alphabet, after.fields]).toEqual([
      ["q 0 __proto__"],
      diagram.alphabet,
      diagram.fields,
    ]);
    expect(applyBatch(diagram, replaceDrawing(diagram, imported, false)).alphabet).toEqual(["0"]);
  });

  it("are put into words, and so are changes", () => {
    expect(describeItem(diagram, stateItem("q"), DEFAULT_NOTATION)).toBe("State q, accepting. On a to r. On b to q.");
    const after = applyBatch(diagram, relabel(PAIR, ["a"], [""]));
    expect(describeChange(diagram, after, { ...DEFAULT_NOTATION, epsilon: "λ" })).toBe(
      "On a, p no longer goes to q. On λ, p now goes to q.",
    );
  });
});

describe("finding places", () => {
  const [east, southEast] = [
    { x: 303, y: 7 },
    { x: 100, y: 150 },
  ];

  it("lines up with a near neighbour, and otherwise with the grid", () => {
    expect(snap({ x: 48, y: 2 }, [east, southEast], 8)).toEqual({ point: { x: 50, y: 7 }, guides: [east] });
  });

  it("draws a spread-out machine closer, but leaves room for a long label", () => {
    const spread = (diagram: Diagram): Diagram => ({
      ...diagram,
      states: diagram.states.map((state) => ({ ...state, x: state.x * 3 })),
    });
    const gapOf = (read: string): number => compact(spread(drawn(["p", "q"], [`p ${read} q`]))).states[1].x;
    expect(gapOf("a")).toBeCloseTo(114);
    expect(gapOf("abababab")).toBeGreaterThan(140);
  });

  it("prefers what lies straight ahead, and never goes backwards", () => {
    expect(nearestToward({ x: 0, y: 0 }, { x: 1, y: 0 }, [southEast, east])).toBe(east);
    expect(nearestToward({ x: 0, y: 0 }, { x: -1, y: 0 }, [southEast, east])).toBeUndefined();
  });
});
