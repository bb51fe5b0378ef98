import { XMLValidator } from "fast-xml-parser";
import { describe, expect, it } from "vitest";
import { drawDiagram } from "../diagram/geometry/index.ts";
import { machineOf } from "../diagram/layout/samples.test-support.ts";
import { layOut } from "../diagram/layout.ts";
import { type Diagram, EMPTY_DIAGRAM } from "../diagram/types.ts";
import { DEFAULT_NOTATION } from "../notation.ts";
import { latexText } from "./latex-text.ts";
import { writeSvg } from "./svg.ts";
import { writeTikz } from "./tikz.ts";

const SAMPLE = layOut(machineOf("q0 a q1", "q1  q0", "q1 b q1"));

function withText(text: string): Diagram {
  return {
    ...EMPTY_DIAGRAM,
    states: [{ id: text, name: text, x: 0, y: 0 }],
    transitions: [{ from: text, read: text, to: text }],
    notes: [{ id: "n", x: 0, y: 90, text }],
  };
}

describe("SVG", () => {
  it("has the canvas's own paths, and the course's sign for the empty word", () => {
    const svg = writeSvg(SAMPLE, { ...DEFAULT_NOTATION, epsilon: "λ" });
    for (const { path, head } of drawDiagram(SAMPLE).arrows.values()) {
      expect(svg).toContain(`d="${path}"`);
      expect(svg).toContain(`d="${head}"`);
    }
    expect(svg).toContain(">λ</tspan>");
  });

  it.each(["<script>", "]]>&amp;\"'", "\0\u001b\ud800\uffff"])("keeps %j as text", (text) => {
    const svg = writeSvg(withText(text));
    expect(XMLValidator.validate(svg)).toBe(true);
    expect(svg).not.toMatch(/<script|\]\]>|&amp;|[^\P{Cc}\n]|[\p{Cs}\uffff]/u);
  });

  it("gives an empty diagram a blank page", () => {
    expect(writeSvg(EMPTY_DIAGRAM)).toContain('viewBox="-16 -16 32 32"');
  });
});

describe("TikZ", () => {
  it("uses the automata library's states, with subscripts and ε", () => {
    const tex = writeTikz(SAMPLE);
    expect(tex).toMatch(/\\node\[state, initial\] \(s0\) at \S+ \{\$q_\{0\}\$\};/);
    expect(tex).toMatch(/\\node\[state, accepting\] \(s1\)/);
    expect(tex).toMatch(/\(s1\.-?\d+\) \.\. controls .* \(s0\.-?\d+\) node at \S+ \{\$\{\\varepsilon\}\$\};/);
  });

  it.each([
    ["\\input{x}", "$\\backslash$input$\\{$x$\\}$"],
    ["#$%&_^^~", "\\#\\$\\%\\&\\_\\^{}\\^{}\\~{}"],
    ["é∅Σ", "\\'{e}$\\emptyset$$\\Sigma$"],
    ["中😀", "{\\tiny[U+4E2D]}{\\tiny[U+1F600]}"],
  ])("keeps %s as text", (text, latex) => {
    expect(latexText(text)).toBe(latex);
    expect(writeTikz(withText(text))).toMatch(/^[ -~\n]*$/);
  });

  it("keeps a long, thin page tall enough for LaTeX", () => {
    const states = [0, 900_000].map((x) => ({ id: `${x}`, name: "q", x, y: 0 }));
    expect(writeTikz({ ...EMPTY_DIAGRAM, states })).toContain("papersize={4000pt,24pt}");
  });

  it("shrinks a picture that is too large for TeX's arithmetic", () => {
    const states = [0, 900_000].map((x) => ({ id: `${x}`, name: "q", x, y: x }));
    expect(writeTikz({ ...EMPTY_DIAGRAM, states })).toContain("papersize={4000pt,4000pt}");
  });
});
