import { expect, it } from "vitest";
import { drawDiagram } from "@/lib/diagram/geometry/index.ts";
import { machineOf } from "@/lib/diagram/layout/samples.test-support.ts";
import { layOut } from "@/lib/diagram/layout.ts";
import type { Mark } from "@/lib/diagram/types.ts";
import { LOOKS, tonesOf } from "./tones";

const machine = machineOf("p a q", "p b q");
const picture = drawDiagram(layOut(machine));

it("tells every tone apart without colour", () => {
  const shapes = Object.values(LOOKS).map(({ width, dashes, badge }) => `${width} ${dashes} ${badge}`);
  expect(new Set(shapes).size).toBe(shapes.length);
});

it("shows the strongest of a state's marks", () => {
  const marks: Mark[] = [
    { tone: "defect", states: ["p"], arrows: [] },
    { tone: "faded", states: ["p", "q"], arrows: [] },
  ];
  expect(Object.fromEntries(tonesOf(marks, picture).states)).toEqual({ p: "defect", q: "faded" });
});

it("fades an arrow only when all of its transitions are faded", () => {
  const tonesWhenFading = (count: number): string[] => {
    const mark: Mark = { tone: "faded", states: [], arrows: machine.transitions.slice(0, count) };
    return [...tonesOf([mark], picture).arrows.values()];
  };
  expect(tonesWhenFading(1)).toEqual([]);
  expect(tonesWhenFading(2)).toEqual(["faded"]);
});
