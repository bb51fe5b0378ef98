// Cheap tests of what a text is. They live apart from the readers, so that only the reader that is needed gets loaded.

import { isLooseList } from "./loose-triples.ts";

export const EXPRESSION_PREFIX = /^\s*re:/;
export const DOT_OPENING =
  /(?<=^|\*\/)[ \t]*(?:strict\s+)?(?:di)?graph\b[ \t]*(?:"(?:[^"\\\n]|\\.)*"|[^\s{"]*)\s*(?:\/\/.*\s*)?\{/im;
export const MERMAID_OPENING =
  /^[ \t]*(?:stateDiagram(?:-v2)?|(?:flowchart|graph)(?: +(?:LR|RL|TB|TD|BT))?)[ \t]*(?=[;\n]|%%|$)/m;
export const MARKDOWN_RULE = /^(?=[^\n]*\|)(?=[^\n]*-)[-|:+ >]{3,}\t*$/m;
export const HTML_TABLE = /^[ \t]*<table\b/im;
/** The bullet or number before an item of a list. */
export const LIST_MARK = /^[ \t]*(?:[-*•]|\(?\d{1,3}[.)])[ \t]+/;

const JSON_OPENING = /^\s*(?:\/\/.*\n\s*){0,20}(?:\{\s*(?:["'}]|\w+\s*:|$)|\[\s*(?:[[{"\]]|$))/;
const NAME = String.raw`(?: *\{[^{}\n]*\} *|[^\n,(){}]+)`;
const TRIPLE_LINE = new RegExp(
  String.raw`^[^\n(|\t"]{0,40}\(${NAME},(?: *,|[^\n,]*),${NAME}\)[ \t]*(?:[,;}.(]|$)`,
  "m",
);
const DELTA_LINE = /^[^\n(|"]{0,10}(?:δ|Δ|delta|\bd|\bf)[ \t]*\([^\n]{1,200},[^\n]{0,100}\)[ \t]*(?:=|→|->)/m;
export const PRODUCTION_LINE =
  /^[ \t]*[\p{L}<$][^\s,;|]{0,60}(?: [^\s,;|→:-]{1,30}){0,5}[ \t]*(?:→|⟶|-+>|::=|\\to\b|\\rightarrow\b)/u;

export function isJson(text: string): boolean {
  return JSON_OPENING.test(text);
}

export function hasJsonKey(text: string, keys: RegExp): boolean {
  return isJson(text) && !/"format"\s*:\s*"powerset/.test(text) && new RegExp(`"(?:${keys.source})"\\s*:`).test(text);
}

export function isXml(text: string): boolean {
  return /^\s*<(?:[?!]|(?:structure|automaton|html|svg)\b)/i.test(text);
}

export function isTriples(text: string): boolean {
  const isDeclaration = (line: string): boolean =>
    /^\s*(?:start|initial|final|accept\w*|states|alphabet) *:/i.test(line);
  return (
    TRIPLE_LINE.test(text) ||
    DELTA_LINE.test(text) ||
    isLooseList(contentLines(text)) ||
    contentLines(text).every(isDeclaration)
  );
}

export function isGrammar(text: string): boolean {
  const lines = contentLines(text).map((line) => line.replace(LIST_MARK, ""));
  // “q0 -> q1 : a” is an arrow of a diagram, not a rule.
  if (lines.some((line) => /^\s*\w+ *-+> *\w+ *: /.test(line))) return false;
  const productions = lines.filter((line) => PRODUCTION_LINE.test(line) || /^\s*\|[^|]/.test(line));
  return lines.some((line) => PRODUCTION_LINE.test(line)) && productions.length * 2 >= lines.length;
}

/** Almost any line is some expression, so a bare one counts only if it has an operator and does not read as prose. */
export function isExpression(text: string): boolean {
  const lines = contentLines(text);
  return (
    lines.length === 1 &&
    /[*|+∪∨⁺()]|^\s*[ελΛ∅ϕ]\s*$/.test(text) &&
    !/\p{L}{3}[.,:!]? \p{L}|\p{L} \p{L}{3}|[\0\t]|\w{3}=[{['"]/u.test(text.trim())
  );
}

export function contentLines(text: string): string[] {
  return text.split("\n").filter((line) => line.trim() !== "");
}
