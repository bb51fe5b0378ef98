import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DEFAULT_NOTATION } from "../../notation.ts";
import { countBlemishes, countCrossings, countPiercings } from "../layout/faults.ts";
import { machineOf } from "../layout/samples.test-support.ts";
import { type Diagram, EMPTY_DIAGRAM } from "../types.ts";
import { describePicture } from "./describe.ts";
import {
  type ArrowShape,
  arrowAt,
  arrowKey,
  bendThrough,
  distanceToRim,
  draftArrow,
  drawDiagram,
  type Picture,
  partOf,
  pointOn,
  redraw,
  routeBetween,
  stateAt,
  stateShape,
} from "./index.ts";

function drawing(places: Record<string, [number, number]>, ...triples: string[]): Diagram {
  const states = Object.entries(places).map(([id, [x, y]]) => ({ id, name: id, x, y }));
  return { ...EMPTY_DIAGRAM, ...machineOf(...triples), states, bends: [], notes: [] };
}

function arrow(picture: Picture, from: string, to: string): ArrowShape {
  const found = picture.arrows.get(arrowKey(from, to));
  if (!found) throw new Error(`No arrow from ${from} to ${to}`);
  return found;
}

const ROW: Record<string, [number, number]> = { p: [0, 0], q: [140, 0], r: [280, 0] };

describe("arrows", () => {
  it("start and end on the rims, whatever the names, places and bend", () => {
    const name = fc.constantFrom("q0", "{q0,q1,q2,q3}", "word ".repeat(20));
    const far = fc.integer({ min: 230, max: 900 });
    fc.assert(
      fc.property(name, name, far, fc.integer({ min: -900, max: 900 }), fc.nat(359), (a, b, x, y, amount) => {
        const from = stateShape({ id: "a", name: a, x: 0, y: 0 });
        const to = stateShape({ id: "b", name: b, x, y });
        for (const [end, bend] of [[to, amount - 180] as const, [from, amount] as const]) {
          const { curve } = routeBetween(from, end, bend);
          expect(Math.abs(distanceToRim(from, curve[0]))).toBeLessThan(1);
          expect(Math.abs(distanceToRim(end, curve[3]))).toBeLessThan(1);
        }
      }),
      { seed: 1 },
    );
  });

  it("part from their opposite, with the labels outside", () => {
    const picture = drawDiagram(drawing(ROW, "p a q", "q b p"));
    expect(arrow(picture, "p", "q").label.y).toBeLessThan(-20);
    expect(arrow(picture, "q", "p").label.y).toBeGreaterThan(20);
    expect(countCrossings(picture)).toBe(0);
  });

  it("go round a state in the way, unless someone set their bend", () => {
    const diagram = drawing(ROW, "p a r");
    expect(countPiercings(drawDiagram(diagram))).toBe(0);
    expect(countPiercings(drawDiagram({ ...diagram, bends: [{ from: "p", to: "r", amount: 0 }] }))).toBe(1);
  });

  it("turn a loop away from other arrows and from the start arrow", () => {
    const places: typeof ROW = { p: [0, 0], up: [0, -140], down: [0, 140] };
    const picture = drawDiagram(drawing(places, "p a p", "p b up", "down b p"));
    expect(arrow(picture, "p", "p").bend).toBe(90);
    expect(countBlemishes(picture)).toBe(0);
  });

  it("turn the start arrow aside when the left is taken", () => {
    const picture = drawDiagram(drawing(ROW, "q a p"));
    expect(picture.states.get("q")?.startAngle).not.toBe(270);
    expect(countBlemishes(picture)).toBe(0);
  });

  it("stay finite when states lie on top of each other", () => {
    const picture = drawDiagram(drawing({ p: [5, 5], q: [5, 5], r: [6, 5] }, "p a q", "q a p", "p a r"));
    for (const { path, head, label } of picture.arrows.values()) {
      expect(`${path}${head}${label.x}${label.y}`).not.toMatch(/NaN|Infinity/);
    }
    const origin = stateShape({ id: "p", name: "p", x: 0, y: 0 });
    expect(draftArrow(origin, origin).head).not.toContain("NaN");
  });

  it("follow the pointer that bends them", () => {
    const [from, to] = [0, 200].map((x) => stateShape({ id: `${x}`, name: "q", x, y: 0 }));
    const amount = bendThrough(from, to, { x: 100, y: -60 });
    expect(amount).toBe(60);
    expect(pointOn(routeBetween(from, to, amount).curve, 0.5).y).toBeCloseTo(-60, 1);
    expect(bendThrough(from, from, { x: -50, y: 0 })).toBe(270);
  });
});

describe("text", () => {
  const captionOf = (reads: string[]): string => {
    const diagram = { ...drawing(ROW), transitions: reads.map((read) => ({ from: "p", read, to: "q" })) };
    return arrow(drawDiagram(diagram, { ...DEFAULT_NOTATION, epsilon: "λ" }), "p", "q").caption;
  };

  it.each([
    [["b", "ab", "", "a", "a"], "λ, a, b, ab"],
    [[..."abc"], "a, b, c"],
    [[..."0123456789:abcdf"], "0–9, :, a–d, f"],
    [[",", " ", "λ", "\u200b"], "␣, ‘,’, ‘λ’, U+200B"],
    [["😀", "ｚ"], "ｚ, 😀"],
  ])("shows %j as %s", (reads, caption) => {
    expect(captionOf(reads)).toBe(caption);
  });

  it.each([
    ["q10", "i:q s:10"],
    ["q1q3", "i:q s:1 i:q s:3"],
    ["{p,q0}", "u:{ i:p u:, i:q s:0 u:}"],
    ["mod3", "u:mod3"],
    ["a1st", "u:a1st"],
  ])("sets the name %s", (name, expected) => {
    const [{ spans }] = stateShape({ id: "s", name, x: 0, y: 0 }).text.lines;
    expect(spans.map((span) => `${span.style[0]}:${span.text}`).join(" ")).toBe(expected);
  });

  it("wraps a long name inside its state, losing nothing", () => {
    const name = `{${Array.from({ length: 24 }, (_, n) => `q${n}`).join(",")}}`;
    const shape = stateShape({ id: "s", name, x: 0, y: 0 });
    expect(shape.text.lines.flatMap((line) => line.spans.map((span) => span.text)).join("")).toBe(name);
    expect(shape.text.lines.length).toBeGreaterThan(1);
    expect(distanceToRim(shape, { x: shape.text.width / 2, y: shape.text.height / 2 })).toBeLessThan(-4);
  });

  it("describes the machine in words", () => {
    expect(describePicture(drawDiagram(drawing(ROW, "p a q", "p b q", "q  r")))).toBe(
      "3 states: p, q, r. Start: p. Accepting: r. Arrows: p to q on a, b; q to r on ε.",
    );
  });
});

describe("pictures", () => {
  const diagram = drawing(ROW, "p a q", "q b r", "r a r");
  const picture = drawDiagram(diagram);
  const changed = (next: Picture): string[] => [
    ...[...next.states.values()].filter((state) => state !== picture.states.get(state.id)).map((state) => state.id),
    ...[...next.arrows.values()].filter((one) => one !== picture.arrows.get(one.key)).map((one) => one.from + one.to),
  ];

  it("redo only a dragged state and its arrows, just as the drop will draw them", () => {
    const dragged = redraw(picture, new Map([["r", { x: 280, y: 90 }]]));
    const dropped = drawDiagram(drawing({ ...ROW, r: [280, 90] }, "p a q", "q b r", "r a r"), undefined, picture);
    expect(changed(dragged)).toEqual(["r", "qr", "rr"]);
    expect(changed(dropped)).toEqual(["r", "qr", "rr"]);
    expect(dragged).toEqual(dropped);
  });

  it("redo only an arrow that is being bent", () => {
    const bent = redraw(picture, new Map(), new Map([[arrowKey("p", "q"), 30]]));
    expect(changed(bent)).toEqual(["pq"]);
    expect(arrow(bent, "p", "q")).toMatchObject({ bend: 30, bentByHand: true });
  });

  it("show a part where the whole has it", () => {
    const part = partOf(picture, machineOf("p a q"));
    expect([...part.states.keys()]).toEqual(["p", "q"]);
    expect([...part.arrows.values()]).toEqual([arrow(picture, "p", "q")]);
    expect(part.bounds).toEqual(picture.bounds);
  });

  it("find what is under the pointer", () => {
    expect(stateAt(picture, { x: 150, y: 10 })?.id).toBe("q");
    expect(stateAt(picture, { x: 170, y: 0 })).toBeUndefined();
    expect(stateAt(picture, { x: 170, y: 0 }, 6)?.id).toBe("q");
    expect(arrowAt(picture, { x: 50, y: 5 })?.key).toBe(arrowKey("p", "q"));
    expect(arrowAt(picture, arrow(picture, "r", "r").label)?.key).toBe(arrowKey("r", "r"));
    expect(arrowAt(picture, { x: 70, y: 40 })).toBeUndefined();
  });
});
