/** Text as pdflatex can set it with no extra package or font. Nothing that a user typed becomes a command. */
import { printable, type Run } from "../diagram/geometry/text.ts";

function table(entries: string): Map<string, string> {
  return new Map(entries.split(" ").map((entry) => [entry[0], entry.slice(1)]));
}

const MATH = table(
  [
    "α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda",
    "μ\\mu ν\\nu ξ\\xi οo π\\pi ρ\\rho ς\\varsigma σ\\sigma τ\\tau υ\\upsilon φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega",
    "Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega",
    "∅\\emptyset ∪\\cup ∩\\cap ∨\\vee ∧\\wedge ¬\\neg →\\to ←\\gets ↑\\uparrow ↓\\downarrow ×\\times ÷\\div ±\\pm",
    "≤\\leq ≥\\geq ≠\\neq ≡\\equiv ∈\\in ∞\\infty ⊥\\bot ⊤\\top ⊢\\vdash ⊣\\dashv ⟨\\langle ⟩\\rangle ·\\cdot −-",
    "♠\\spadesuit ♣\\clubsuit ♥\\heartsuit ♦\\diamondsuit ◌\\circ ′{}' ⁺{}^+ {\\{ }\\} << >> || \\\\backslash",
  ].join(" "),
);
const TEXT = table(
  "#\\# $\\$ %\\% &\\& _\\_ ^\\^{} ~\\~{} -{-} '{'} `\\`{} \"\\texttt{\\char34} –{--} —{---} ‘{`} ’{'} “{``} ”{''} " +
    "…\\dots{} ␣\\textvisiblespace{} ß\\ss{} æ\\ae{} Æ\\AE{} œ\\oe{} Œ\\OE{} ø\\o{} Ø\\O{} ł\\l{} Ł\\L{}",
);
const ACCENTS = table(
  "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0327c",
);

function latexCharacter(character: string): string {
  const math = MATH.get(character);
  if (math) return `$${math}$`;
  const text = TEXT.get(character);
  if (text) return text;
  if (/[ -~]/.test(character)) return character;
  if (/[₀-₉]/.test(character)) return `$_${character.normalize("NFKD")}$`;
  const [, letter, mark] = /^([A-Za-z])(\p{M})$/u.exec(character.normalize("NFD")) ?? [];
  if (ACCENTS.has(mark)) return `\\${ACCENTS.get(mark)}{${letter}}`;
  return `{\\tiny[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}]}`;
}

/** A character that pdflatex has no glyph for is shown as its code point. */
export function latexText(text: string): string {
  return Array.from(printable(text), latexCharacter).join("");
}

export function latexLine(runs: readonly Run[]): string {
  return runs
    .map(({ text, style }, index) => {
      if (style === "upright") return latexText(text);
      if (style === "subscript") return "";
      const letters = Array.from(text, (letter) => (MATH.has(letter) ? `{${MATH.get(letter)}}` : letter)).join("");
      const next = runs[index + 1];
      return next?.style === "subscript" ? `$${letters}_{${next.text}}$` : `$${letters}$`;
    })
    .join("");
}
