/** The parts that lessons are made of. */
import { layOut, place } from "../diagram/layout.ts";
import type { Automaton, Diagram, Mark, Place, State } from "../diagram/types.ts";
import { at, type BuildStep, drawingAfter } from "../steps/construction.ts";
import type { LinesPanel, PicturePanel, Question } from "./lesson.ts";

export const MOST_DRAWN_STATES = 48;
const MOST_DRAWN_TRANSITIONS = 200;
const LONGEST_DRAWN_NAME = 17;

export function isSmall({ states, transitions }: Automaton): boolean {
  return states.length <= MOST_DRAWN_STATES && transitions.length <= MOST_DRAWN_TRANSITIONS;
}

/** Keeps a drawing's own places if every state has one; `drawn` lends the bends that the engine leaves behind. */
export function frameOf(automaton: Automaton, drawn?: Automaton): Diagram | null {
  if (!isSmall(automaton)) return null;
  if (automaton.states.some(({ x }) => x === undefined)) return layOut(automaton);
  const pairs = automaton.transitions;
  const bends = (drawn ?? automaton).bends?.filter((bend) =>
    pairs.some(({ from, to }) => from === bend.from && to === bend.to),
  );
  return place({ ...automaton, bends, notes: [] });
}

/** Where sets make unwieldy names, all the states go by their ids: d0, d1 and so on. */
export function withShortNames(automaton: Automaton): Automaton {
  if (automaton.states.every(({ name }) => name.length <= LONGEST_DRAWN_NAME)) return automaton;
  return { ...automaton, states: automaton.states.map((state) => ({ ...state, name: state.id })) };
}

export function active(focus: Place): Mark {
  return { tone: "active", ...focus };
}

export function added({ change }: BuildStep): Mark {
  return { tone: "new", ...at(change.addStates?.map(({ id }) => id) ?? [], change.addArrows) };
}

export type Still = (...marks: Mark[]) => PicturePanel;

/** A picture in which only the marks change. */
export function still(title: string, automaton: Automaton, frame = frameOf(automaton)): Still {
  const story = { before: automaton, steps: [] };
  return (...marks) => ({ kind: "picture", title, frame, story, count: 0, marks });
}

export function growing(
  title: string,
  { before, steps }: PicturePanel["story"],
  frame: Diagram | null,
): (count: number, ...marks: Mark[]) => PicturePanel {
  const story = { before, steps };
  return (count, ...marks) => ({ kind: "picture", title, frame, story, count, marks });
}

/** What a picture shows, under the names in its frame. */
export function drawingOf({ story, count, frame }: Pick<PicturePanel, "story" | "count" | "frame">): Automaton {
  const drawing = drawingAfter(story, count);
  const framed = new Map(frame?.states.map((state) => [state.id, state]));
  return { ...drawing, states: drawing.states.map((state) => framed.get(state.id) ?? state) };
}

export function list(
  title: string,
  lines: readonly string[],
  lit: readonly number[] = [],
  shown = lines.length,
): LinesPanel {
  return { kind: "lines", look: "list", title, lines, lit, shown };
}

export function blocks(title: string, lines: readonly string[], lit: readonly number[] = []): LinesPanel {
  return { ...list(title, lines, lit), look: "sets" };
}

export function namer({ states }: Automaton): (id: string) => string {
  const names = new Map(states.map(({ id, name }) => [id, name]));
  return (id) => names.get(id) ?? id;
}

export function askStates(prompt: string, options: readonly State[], answer: readonly string[]): Question | undefined {
  return options.length > MOST_DRAWN_STATES ? undefined : { kind: "states", prompt, options, answer };
}

/** The result with its states where the frame has them. */
export function placedAs(result: Automaton, frame: Diagram | null): Automaton {
  if (!frame) return result;
  const placed = drawingOf({ story: { before: result, steps: [] }, count: 0, frame });
  return frameOf(placed, frame) ?? result;
}
