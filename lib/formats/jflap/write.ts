import { pairKey } from "../../diagram/keys.ts";
import type { Diagram, PlacedState, Point, Transition } from "../../diagram/types.ts";
import { FormatError, type Writing } from "../types.ts";
import { quoteAll } from "../wording.ts";
import { handlesOf, printable, warnOfLostSymbols, warnOfUnprintableNames } from "../writing.ts";
import { controlPointOf } from "./control-points.ts";
import { isLiteralInJflap } from "./labels.ts";
import { escapeXml } from "./xml.ts";

/** JFLAP cannot scroll to anything above or left of its origin. */
const MARGIN = 60;

export function writeJflap(drawn: Diagram): Writing {
  const impossible = drawn.transitions.find(({ read }) => /[^\P{Cc}\t\n\r\x7f-\x9f]|[\p{Cs}\ufffe\uffff]/u.test(read));
  if (impossible) throw new FormatError(`XML cannot hold the control character in ${JSON.stringify(impossible.read)}.`);
  const misread = new Set(drawn.transitions.map(({ read }) => read).filter(needsSpellingOut));
  const diagram = spellOutWords(drawn);
  const shift = shiftIntoView(diagram);
  const numberOf = handlesOf(diagram, (_, index) => String(index));
  const states = new Map(diagram.states.map((state) => [state.id, state]));
  const accepting = new Set(diagram.accepting);
  const bends = new Map(diagram.bends.map(({ from, to, amount }) => [pairKey({ from, to }), amount]));
  const position = ({ x, y }: Point): string[] => [
    `<x>${(x + shift.x).toFixed(1)}</x>`,
    `<y>${(y + shift.y).toFixed(1)}</y>`,
  ];

  const stateElements = diagram.states.map((state) =>
    element("state", ` id="${numberOf(state.id)}" name="${escapeXml(printable(state.name))}"`, [
      ...position(state),
      ...(state.id === diagram.start ? ["<initial/>"] : []),
      ...(accepting.has(state.id) ? ["<final/>"] : []),
    ]),
  );
  const transitionElements = diagram.transitions.map(({ from, read, to }) => {
    const bend = bends.get(pairKey({ from, to }));
    const control = bend === undefined ? undefined : controlPointOf(states.get(from), states.get(to), bend);
    return element("transition", "", [
      `<from>${numberOf(from)}</from>`,
      `<to>${numberOf(to)}</to>`,
      ...(control
        ? [
            `<controlx>${Math.round(control.x + shift.x)}</controlx>`,
            `<controly>${Math.round(control.y + shift.y)}</controly>`,
          ]
        : []),
      // A range of one is the only way to write a symbol such as ε or [ so that it stays a symbol.
      read === "" ? "<read/>" : `<read>${escapeXml(isLiteralInJflap(read) ? read : `[${read}-${read}]`)}</read>`,
    ]);
  });
  const noteElements = diagram.notes.map((note) =>
    element("note", "", [`<text>${escapeXml(printable(note.text))}</text>`, ...position(note)]),
  );

  const body = [...stateElements, ...transitionElements, ...noteElements].join("");
  return {
    text: `<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n<structure>\n\t<type>fa</type>\n\t<automaton>\n${body}\t</automaton>\n</structure>\n`,
    warnings: [
      ...(misread.size > 0
        ? [`Word labels that would be misread are split, with extra states: ${quoteAll(misread)}.`]
        : []),
      ...warnOfLostSymbols(drawn),
      ...warnOfUnprintableNames(drawn),
    ],
  };
}

function element(tag: string, attributes: string, children: readonly string[]): string {
  return `\t\t<${tag}${attributes}>\n${children.map((child) => `\t\t\t${child}\n`).join("")}\t\t</${tag}>\n`;
}

function needsSpellingOut(read: string): boolean {
  return [...read].length > 1 && !isLiteralInJflap(read);
}

/** Replaces each word that would read as a list or a range by a chain of arrows, one for each of its symbols. */
function spellOutWords(diagram: Diagram): Diagram {
  const states = new Map<string, PlacedState>(diagram.states.map((state) => [state.id, state]));
  const transitions = diagram.transitions.flatMap((arrow): Transition[] => {
    const [source, target] = [states.get(arrow.from), states.get(arrow.to)];
    if (!source || !target || !needsSpellingOut(arrow.read)) return [arrow];
    const symbols = [...arrow.read];
    const stops = symbols.slice(1).map((_, index) => {
      let id = `i${states.size}`;
      while (states.has(id)) id += "′";
      const share = (index + 1) / symbols.length;
      const x = source.x + share * (target.x - source.x) + MARGIN * index;
      states.set(id, { id, name: id, x, y: source.y + share * (target.y - source.y) + MARGIN });
      return id;
    });
    const path = [arrow.from, ...stops, arrow.to];
    return symbols.map((read, index) => ({ from: path[index], read, to: path[index + 1] }));
  });
  return { ...diagram, states: [...states.values()], transitions };
}

function shiftIntoView({ states, notes }: Diagram): Point {
  const shiftAlong = (axis: keyof Point): number => {
    const least = [...states, ...notes].reduce((lowest, point) => Math.min(lowest, point[axis]), MARGIN);
    return least < MARGIN / 2 ? MARGIN - least : 0;
  };
  return { x: shiftAlong("x"), y: shiftAlong("y") };
}
