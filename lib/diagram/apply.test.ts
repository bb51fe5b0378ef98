import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../limits.ts";
import { applyBatch } from "./apply.ts";
import { diffDiagrams } from "./diff.ts";
import type { Edit } from "./edits.ts";
import { invertStep } from "./invert.ts";
import { createLocalSession } from "./local-session.ts";
import { anyBatch, anyDiagram, unordered } from "./random-edits.test-support.ts";
import { diagramSchema } from "./schema.ts";
import { type Diagram, EMPTY_DIAGRAM } from "./types.ts";

const SEEDED = { seed: 7, numRuns: 300 };
const add = (id: string, name = id): Edit => ({ kind: "add-state", id, name, x: 0, y: 0 });
const arrow = (from: string, read: string, to: string): Edit => ({ kind: "add-transition", from, read, to });
const PAIR = applyBatch(EMPTY_DIAGRAM, [add("s", "q0"), add("t", "q1"), arrow("s", "a", "t")]);
const names = (diagram: Diagram): string[] => diagram.states.map((state) => state.name);

describe("applyBatch", () => {
  it("always gives a well-formed diagram, and changes nothing in place", () => {
    fc.assert(
      fc.property(anyDiagram, anyBatch, (diagram, edits) => {
        const copy = structuredClone(diagram);
        const next = applyBatch(diagram, edits);
        expect(diagramSchema.parse(next)).toEqual(next);
        expect(diagram).toEqual(copy);
      }),
      SEEDED,
    );
  });

  it("leaves the same arrows as its edits would one at a time", () => {
    fc.assert(
      fc.property(anyDiagram, anyBatch, (diagram, edits) => {
        const singly = edits.reduce((current, edit) => applyBatch(current, [edit]), diagram);
        expect(unordered(applyBatch(diagram, edits)).transitions).toEqual(unordered(singly).transitions);
      }),
      SEEDED,
    );
  });

  it("keeps the identity of what it leaves alone", () => {
    const moved = applyBatch(PAIR, [{ kind: "move-state", id: "t", x: 5, y: 5 }]);
    expect(moved.states[0]).toBe(PAIR.states[0]);
    expect(moved.transitions).toBe(PAIR.transitions);
    expect(applyBatch(PAIR, [arrow("s", "a", "t"), arrow("s", "a", "gone"), add("s")])).toBe(PAIR);
  });

  it("gives the second q1 the next number, but keeps twins that come in one batch", () => {
    expect(names(applyBatch(PAIR, [add("u", "q1"), add("v", "q2")]))).toEqual(["q0", "q1", "q3", "q2"]);
    expect(names(applyBatch(PAIR, [{ kind: "remove-state", id: "t" }, add("u", "q1")]))).toEqual(["q0", "q1"]);
    expect(names(applyBatch(EMPTY_DIAGRAM, [add("u", "q1"), add("v", "q1")]))).toEqual(["q1", "q1"]);
  });

  it("keeps an arrow's bend while its label is replaced, and drops it with the arrow", () => {
    const bent = applyBatch(PAIR, [{ kind: "set-bend", from: "s", to: "t", amount: 30 }]);
    const erase: Edit = { kind: "remove-transition", from: "s", read: "a", to: "t" };
    expect(applyBatch(bent, [erase, arrow("s", "b", "t")]).bends).toHaveLength(1);
    expect(applyBatch(bent, [erase]).bends).toEqual([]);
  });
});

describe("diffDiagrams", () => {
  it("turns any diagram into any other", () => {
    fc.assert(
      fc.property(anyDiagram, anyDiagram, (from, to) => {
        expect(unordered(applyBatch(from, diffDiagrams(from, to)))).toEqual(unordered(to));
        expect(diffDiagrams(to, structuredClone(to))).toEqual([]);
      }),
      SEEDED,
    );
  });

  it("replaces one largest diagram by another in a single step", () => {
    const largest = (letter: string): Diagram => ({
      ...EMPTY_DIAGRAM,
      states: Array.from({ length: LIMITS.states }, (_, at) => ({ id: `${at}`, name: `q${at}`, x: at, y: 0 })),
      transitions: Array.from({ length: LIMITS.transitions }, (_, at) => ({
        from: `${at % LIMITS.states}`,
        read: letter.repeat(90),
        to: `${Math.floor(at / LIMITS.states)}`,
      })),
    });
    const [from, to] = [largest("あ"), diagramSchema.parse(largest("い"))];
    const session = createLocalSession(from);
    expect(session.perform(diffDiagrams(from, to))).toBeNull();
    expect(session.get().diagram).toEqual(to);
    expect(session.perform([add("extra")])).toBe("A diagram can have at most 500 states.");
  });
});

describe("undo", () => {
  it("walks back through any gestures, and redo forward again", () => {
    fc.assert(
      fc.property(anyDiagram, fc.array(anyBatch, { maxLength: 5 }), (initial, batches) => {
        const session = createLocalSession(initial);
        for (const edits of batches) session.perform(edits);
        const last = session.get().diagram;
        while (session.get().canUndo) session.undo();
        expect(unordered(session.get().diagram)).toEqual(unordered(initial));
        while (session.get().canRedo) session.redo();
        expect(unordered(session.get().diagram)).toEqual(unordered(last));
      }),
      SEEDED,
    );
  });

  function undoAfter(mine: Edit[], theirs: Edit[]): Diagram {
    const after = applyBatch(PAIR, mine);
    const current = applyBatch(after, theirs);
    return applyBatch(current, invertStep({ before: PAIR, after }, current));
  }

  it("leaves a field that a teammate has changed since", () => {
    const mine: Edit[] = [
      { kind: "rename-state", id: "s", name: "mine" },
      { kind: "move-state", id: "s", x: 9, y: 9 },
    ];
    const { states } = undoAfter(mine, [{ kind: "rename-state", id: "s", name: "theirs" }]);
    expect(states[0]).toEqual({ id: "s", name: "theirs", x: 0, y: 0 });
  });

  it("leaves a state that a teammate has drawn an arrow to", () => {
    const { transitions } = undoAfter([add("u"), arrow("s", "b", "u")], [arrow("t", "b", "u")]);
    expect(transitions.map(({ from, to }) => from + to)).toEqual(["st", "tu"]);
  });
});

describe("diagramSchema", () => {
  const state = PAIR.states[0];
  it.each<[Partial<Record<keyof Diagram, unknown>>, string]>([
    [{ states: [...PAIR.states, state] }, "“s” is listed twice"],
    [{ start: "gone" }, "“gone”"],
    [{ states: [state] }, "“t”"],
    [{ states: [{ ...state, name: "a\0" }] }, "cannot be stored"],
    [{ states: [{ ...state, name: "\ud83d" }] }, "cannot be stored"],
    [{ states: [{ ...state, name: "x".repeat(101) }] }, "100 characters"],
    [{ states: [{ ...state, x: Number.POSITIVE_INFINITY }] }, "position"],
    [{ states: Array(501).fill(null) }, "500 states"],
    [{ states: "none" }, "list"],
    [{ alphabet: ["ab"] }, "one character"],
    [{ alphabet: ["é", "e\u0301"] }, "listed twice"],
  ])("refuses fault %#, naming it", (change, message) => {
    expect(diagramSchema.safeParse({ ...PAIR, ...change }).error?.issues[0].message).toContain(message);
  });

  it("counts a name in code points", () => {
    const named = { ...EMPTY_DIAGRAM, states: [{ ...state, name: "😀".repeat(100) }] };
    expect(diagramSchema.parse(named)).toEqual(named);
  });
});
