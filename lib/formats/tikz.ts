import { type ArrowShape, drawDiagram, type Picture } from "../diagram/geometry/picture.ts";
import { type Box, grow, round } from "../diagram/geometry/plane.ts";
import { isCircle, STATE_RADIUS, type StateShape } from "../diagram/geometry/state-shape.ts";
import { startRoute } from "../diagram/geometry/stroke.ts";
import type { TextBlock } from "../diagram/geometry/text.ts";
import type { Diagram, Point } from "../diagram/types.ts";
import { DEFAULT_NOTATION, type Notation } from "../notation.ts";
import { latexLine } from "./latex-text.ts";

/** At this scale, LaTeX's usual 10 pt type takes the room of the canvas's labels. */
const POINTS_PER_PIXEL = 0.6;
/** TeX cannot count past 16,383 pt, and TikZ adds lengths together. */
const LONGEST_SIDE_IN_POINTS = 4000;
const SHORTEST_SIDE_IN_POINTS = 24;
const MARGIN = 24;
const INITIAL_SIDES = new Map([
  [270, "initial"],
  [0, "initial above"],
  [90, "initial right"],
  [180, "initial below"],
]);

/** Where things go on the page, in points from its bottom left corner. */
class Page {
  private readonly scale: number;
  private readonly box: Box;
  private readonly nodes: Map<string, { name: string; state: StateShape }>;

  constructor(picture: Picture) {
    this.box = grow(picture.bounds, MARGIN);
    const { left, top, right, bottom } = this.box;
    this.scale = Math.min(POINTS_PER_PIXEL, LONGEST_SIDE_IN_POINTS / Math.max(right - left, bottom - top));
    this.nodes = new Map([...picture.states.values()].map((state, index) => [state.id, { name: `s${index}`, state }]));
  }

  get size(): readonly [string, string] {
    const side = (pixels: number): string => this.length(Math.max(pixels, SHORTEST_SIDE_IN_POINTS / this.scale));
    return [side(this.box.right - this.box.left), side(this.box.bottom - this.box.top)];
  }

  /** An oversized picture has its type reduced along with it. */
  get shrinkage(): number {
    return Math.max(0.01, round(this.scale / POINTS_PER_PIXEL));
  }

  length(pixels: number): string {
    return `${round(pixels * this.scale)}pt`;
  }

  at({ x, y }: Point): string {
    return `(${round((x - this.box.left) * this.scale)},${round((this.box.bottom - y) * this.scale)})`;
  }

  nodeName(id: string): string {
    return this.nodes.get(id)?.name ?? "";
  }

  /** On a circle this is an anchor, so that the arrow stays attached when someone moves the node. */
  onRim(id: string, point: Point): string {
    const node = this.nodes.get(id);
    if (!node || !isCircle(node.state)) return this.at(point);
    return `(${node.name}.${Math.round((Math.atan2(node.state.y - point.y, point.x - node.state.x) * 180) / Math.PI)})`;
  }
}

function content({ lines }: TextBlock): string {
  // The braces keep a line that starts with [ or * from being read as an argument of the line break.
  return `{${lines.map((line) => latexLine(line.spans) || "~").join("\\\\{}")}}`;
}

function stateLines(state: StateShape, page: Page): string[] {
  const side = state.startAngle === null ? undefined : INITIAL_SIDES.get(state.startAngle);
  const natural = (pixels: number): string => `${round(pixels * POINTS_PER_PIXEL)}pt`;
  const box = `wide, minimum width=${natural(2 * state.halfWidth)}, minimum height=${natural(2 * state.halfHeight)}`;
  const options = ["state", side, state.accepting && "accepting", !isCircle(state) && box].filter(Boolean).join(", ");
  const node = `\\node[${options}] (${page.nodeName(state.id)}) at ${page.at(state)} ${content(state.text)};`;
  if (state.startAngle === null || side) return [node];
  const [tail, , , tip] = startRoute(state, state.startAngle).curve;
  return [node, `\\draw[->] ${page.at(tail)} -- ${page.onRim(state.id, tip)};`];
}

function arrowLine({ from, to, bend, curve, label }: ArrowShape, page: Page): string {
  const course = bend === 0 && from !== to ? "--" : `.. controls ${page.at(curve[1])} and ${page.at(curve[2])} ..`;
  const line = `${page.onRim(from, curve[0])} ${course} ${page.onRim(to, curve[3])}`;
  return `\\draw[->] ${line} node at ${page.at(label)} ${content(label.text)};`;
}

/** A LaTeX document of one page, cut to size, with the canvas's positions and bends. */
export function writeTikz(diagram: Diagram, notation: Notation = DEFAULT_NOTATION): string {
  const picture = drawDiagram(diagram, notation);
  const page = new Page(picture);
  const [width, height] = page.size;
  const radius = round(STATE_RADIUS * POINTS_PER_PIXEL);
  const body = [
    `\\useasboundingbox (0,0) rectangle (${width},${height});`,
    ...picture.notes.map(
      ({ box, text }) => `\\node[note] at ${page.at({ x: box.left, y: box.top })} ${content(text)};`,
    ),
    ...[...picture.states.values()].flatMap((state) => stateLines(state, page)),
    ...Array.from(picture.arrows.values(), (arrow) => arrowLine(arrow, page)),
  ];
  return `% For a document of your own, copy the tikzpicture and the two lines that load TikZ.
\\documentclass{article}
\\usepackage{tikz}
\\usetikzlibrary{automata, arrows.meta}
\\usepackage[papersize={${width},${height}}, margin=0pt]{geometry}
\\pagestyle{empty}
\\begin{document}
\\noindent
\\begin{tikzpicture}[x=1pt, y=1pt, semithick, >={Stealth[length=6pt]},
  initial text={}, initial distance=${page.length(36)}, double distance=1.5pt,
  every node/.style={align=center, inner sep=0pt${page.shrinkage < 1 ? `, scale=${page.shrinkage}` : ""}},
  every state/.style={minimum size=${2 * radius}pt},
  wide/.style={rectangle, rounded corners=${page.length(STATE_RADIUS - 1)}},
  note/.style={anchor=north west, align=left, inner sep=5pt, font=\\footnotesize, fill=yellow!15, rounded corners}]
${body.map((line) => `  ${line}`).join("\n")}
\\end{tikzpicture}
\\end{document}
`;
}
