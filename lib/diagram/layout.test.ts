import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../limits.ts";
import { drawDiagram, type Picture, pointOn } from "./geometry/index.ts";
import { boxesMeet } from "./geometry/plane.ts";
import { distanceToRim, outlineBox } from "./geometry/state-shape.ts";
import { arrange } from "./layout/arrange.ts";
import { countBlemishes, countCrossings, countPiercings } from "./layout/faults.ts";
import { graphOf } from "./layout/graph.ts";
import { ringArrangement } from "./layout/ring.ts";
import { machineOf, randomDfa } from "./layout/samples.test-support.ts";
import { layOut, place } from "./layout.ts";
import { type Automaton, EMPTY_DIAGRAM } from "./types.ts";

const WORKED = new URL("../../examples/worked/", import.meta.url);
const NAMES = ["q0", "{q0,q1,q2,q3}", "__proto__", "", "a long name, ".repeat(7)];

/** Walks along each curve, so that it does not rely on the tests for collision that the layout itself uses. */
function piercings({ states, arrows }: Picture): string[] {
  return [...arrows.values()].flatMap(({ from, to, curve }) => {
    const points = Array.from({ length: 101 }, (_, step) => pointOn(curve, step / 100));
    return [...states.values()]
      .filter((state) => points.some((point) => distanceToRim(state, point) < 0))
      .map((state) => `${from} to ${to} through ${state.id}`);
  });
}

function overlaps({ states }: Picture): number {
  const boxes = [...states.values()].map(outlineBox);
  return boxes.filter((box, at) => boxes.slice(0, at).some((other) => boxesMeet(box, other))).length;
}

function automata(mostStates: number, mostArrows: number): fc.Arbitrary<Automaton> {
  return fc.array(fc.constantFrom(...NAMES), { minLength: 1, maxLength: mostStates, size: "max" }).chain((names) => {
    const id = fc.nat(names.length - 1).map(String);
    const transition = fc.record({ from: id, read: fc.constantFrom("a", "b", "", "word"), to: id });
    return fc.record({
      alphabet: fc.constant([]),
      states: fc.constant(names.map((name, index) => ({ id: String(index), name }))),
      start: fc.option(id),
      accepting: fc.array(id),
      transitions: fc.array(transition, { maxLength: mostArrows, size: "max" }),
    });
  });
}

describe("layOut", () => {
  it.each(readdirSync(WORKED).filter((file) => file !== "expected.json"))("draws %s as a book would", (file) => {
    const machine: Automaton = JSON.parse(readFileSync(new URL(file, WORKED), "utf8"));
    const diagram = layOut(machine);
    const picture = drawDiagram(diagram);
    const start = picture.states.get(machine.start ?? "");
    expect(start).toMatchObject({ x: Math.min(...diagram.states.map((state) => state.x)), startAngle: 270 });
    expect(piercings(picture)).toEqual([]);
    expect(countBlemishes(picture)).toBe(0);
    expect(countCrossings(picture)).toBeLessThanOrEqual(file === "collapse-seven.json" ? 1 : 0);
  });

  it("never runs an arrow through a state, or puts one state on another", () => {
    fc.assert(
      fc.property(automata(10, 22), (machine) => {
        const picture = drawDiagram(layOut(machine));
        expect(piercings(picture)).toEqual([]);
        expect(overlaps(picture)).toBe(0);
      }),
      { seed: 4, numRuns: 20 },
    );
  });

  it("keeps to that on the ring that it falls back on", () => {
    fc.assert(
      fc.property(automata(24, 120), (machine) => {
        const graph = graphOf(machine);
        const picture = drawDiagram(arrange(machine, graph, ringArrangement(graph)));
        expect(piercings(picture)).toEqual([]);
        expect(overlaps(picture)).toBe(0);
      }),
      { seed: 5, numRuns: 30 },
    );
  });

  it.each([
    [8, 3],
    [16, 2],
  ])("keeps the labels clear in a DFA of %i states and %i symbols", (size, symbols) => {
    const picture = drawDiagram(layOut(randomDfa(size, symbols, 1)));
    expect(piercings(picture)).toEqual([]);
    expect(countBlemishes(picture)).toBe(0);
  });

  it("puts a chain on one line, with the way back arching past it", () => {
    const diagram = layOut(machineOf("p a q", "q a r", "r a s", "s b p"));
    expect(diagram.states.map((state) => state.y)).toEqual([0, 0, 0, 0]);
    expect(piercings(drawDiagram(diagram))).toEqual([]);
  });

  it("sets a counter round a ring, clockwise from the left", () => {
    const diagram = layOut(
      machineOf(...Array.from({ length: 8 }, (_, n) => [`q${n} a q${(n + 1) % 8}`, `q${n} b q${n}`]).flat()),
    );
    const [left, , top, , right] = diagram.states;
    expect([left.y, top.x, top.y, right.x]).toEqual([0, 0, left.x, -left.x]);
    expect(left.x).toBeLessThan(0);
    expect(countBlemishes(drawDiagram(diagram))).toBe(0);
  });

  it("gives the same result whatever the earlier positions and bends", () => {
    const first = layOut(randomDfa(6, 2, 3));
    const disturbed = { ...first, states: first.states.map((state) => ({ ...state, x: 7, y: 7 })), bends: [] };
    expect(layOut(disturbed)).toEqual(first);
  });

  it("copes with empty and broken machines", () => {
    expect(layOut(EMPTY_DIAGRAM)).toEqual(EMPTY_DIAGRAM);
    const sound = machineOf("__proto__ a constructor");
    const transitions = [...sound.transitions, { from: "gone", read: "a", to: "constructor" }];
    const diagram = layOut({ ...sound, states: [...sound.states, sound.states[0]], start: "gone", transitions });
    expect(diagram.transitions).toEqual(transitions);
    expect(diagram.states.map((state) => Number.isFinite(state.x + state.y))).toEqual([true, true, true]);
  });

  it.each([
    ["the most transitions", randomDfa(LIMITS.states, LIMITS.transitions / LIMITS.states, 1)],
    ["the longest chain", machineOf(...Array.from({ length: LIMITS.states - 1 }, (_, n) => `q${n} a q${n + 1}`))],
  ])("lays out %s that a diagram may have", (_, machine) => {
    const picture = drawDiagram(layOut(machine));
    expect(picture.states.size).toBe(LIMITS.states);
    expect(overlaps(picture)).toBe(0);
    expect(countPiercings(picture)).toBe(0);
  });

  it("moves the machine out from under its notes", () => {
    const notes = [{ id: "n", x: 0, y: 0, text: "Remember the empty word" }];
    const picture = drawDiagram(layOut({ ...machineOf("p a q"), notes }));
    expect(picture.notes[0].box).toMatchObject({ left: 0, top: 0 });
    for (const state of picture.states.values()) expect(boxesMeet(outlineBox(state), picture.notes[0].box)).toBe(false);
  });
});

describe("place", () => {
  it("leaves a finished drawing alone", () => {
    const drawn = { ...layOut(machineOf("p a q")), bends: [{ from: "p", to: "q", amount: 40 }] };
    expect(place(drawn)).toEqual(drawn);
  });

  it("keeps the given positions, and finds free ones for the rest", () => {
    const machine = machineOf("p a q", "q a r", "r a p");
    const [p, q, r] = machine.states;
    const diagram = place({ ...machine, states: [p, { ...q, x: 0, y: 0 }, { ...r, x: 5 }] });
    expect(diagram.states.map((state) => state.id)).toEqual(["p", "q", "r"]);
    expect(diagram.states[1]).toMatchObject({ x: 0, y: 0 });
    expect(overlaps(drawDiagram(diagram))).toBe(0);
  });
});
