import { describePicture } from "../diagram/geometry/describe.ts";
import { NOTE_PADDING, type NoteShape } from "../diagram/geometry/note-shape.ts";
import { type ArrowShape, drawDiagram } from "../diagram/geometry/picture.ts";
import { grow, round } from "../diagram/geometry/plane.ts";
import { rimRect, startStroke } from "../diagram/geometry/state-paths.ts";
import { RING_GAP, type StateShape } from "../diagram/geometry/state-shape.ts";
import { LINE_WIDTH, type Stroke } from "../diagram/geometry/stroke.ts";
import { printable, type Span, type TextBlock } from "../diagram/geometry/text.ts";
import type { Diagram } from "../diagram/types.ts";
import { DEFAULT_NOTATION, type Notation } from "../notation.ts";

type Attributes = Readonly<Record<string, string | number | undefined>>;

const MARGIN = 16;
const INK = "#1d1e24";
const PAPER = "#ffffff";
const NOTE_PAPER = "#fcf1d9";
const FONTS = "'STIX Two Text', 'Times New Roman', Times, serif";
const LINE = { stroke: INK, "stroke-width": LINE_WIDTH };

function escapeXml(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === "number" ? round(value) : escapeXml(value)}"`,
  );
  return `<${name}${written.join("")}${content === "" ? "/>" : `>${content}</${name}>`}`;
}

function spanElement({ text, style, size, dy }: Span): string {
  if (style === "upright" && dy === 0) return escapeXml(text);
  const looks = { dy: dy || undefined, "font-size": size, "font-style": style === "italic" ? style : undefined };
  return element("tspan", looks, escapeXml(text));
}

function textElements(text: TextBlock, x: number, y: number, anchor?: "start"): string {
  const looks = { "font-size": text.size, "text-anchor": anchor, "xml:space": "preserve" };
  return text.lines
    .map(({ baseline, spans }) => element("text", { x, y: y + baseline, ...looks }, spans.map(spanElement).join("")))
    .join("");
}

function strokeElements({ path, head }: Stroke): string {
  return element("path", { d: path, fill: "none", ...LINE }) + element("path", { d: head });
}

function arrowElement(arrow: ArrowShape): string {
  const { text, x, y } = arrow.label;
  return element("g", {}, strokeElements(arrow) + textElements(text, x, y));
}

function stateElement(state: StateShape): string {
  const start = startStroke(state);
  const parts = [
    start ? strokeElements(start) : "",
    element("rect", { ...rimRect(state), fill: PAPER, ...LINE }),
    state.accepting ? element("rect", { ...rimRect(state, -RING_GAP), fill: "none", ...LINE }) : "",
    textElements(state.text, 0, 0),
  ];
  return element("g", { transform: `translate(${round(state.x)} ${round(state.y)})` }, parts.join(""));
}

function noteElement({ box, text }: NoteShape): string {
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const paper = element("rect", { x: box.left, y: box.top, width, height, rx: 6, fill: NOTE_PAPER });
  return element("g", {}, paper + textElements(text, box.left + NOTE_PADDING, box.top + height / 2, "start"));
}

/** The canvas's picture as a file of its own, in ink on white. It has no script, style sheet or outside reference. */
export function writeSvg(diagram: Diagram, notation: Notation = DEFAULT_NOTATION): string {
  const picture = drawDiagram(diagram, notation);
  const { left, top, right, bottom } = grow(picture.bounds, MARGIN);
  const page = { x: round(left), y: round(top), width: Math.ceil(right - left), height: Math.ceil(bottom - top) };
  const parts = [
    element("title", {}, "Finite automaton"),
    element("desc", {}, escapeXml(describePicture(picture))),
    element("rect", { ...page, fill: PAPER }),
    ...picture.notes.map(noteElement),
    ...Array.from(picture.arrows.values(), arrowElement),
    ...Array.from(picture.states.values(), stateElement),
  ];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width: page.width,
    height: page.height,
    viewBox: `${page.x} ${page.y} ${page.width} ${page.height}`,
    role: "img",
    fill: INK,
    "font-family": FONTS,
    "text-anchor": "middle",
  };
  return `${element("svg", root, `\n${parts.join("\n")}\n`)}\n`;
}
