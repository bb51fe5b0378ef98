/** Lists of arrows in spellings other than `(q0, a, q1)`, one arrow a line. */
import { declaredMembers, readDeclaration } from "./declarations.ts";
import { plainText } from "./markup.ts";

export type Triple = readonly [from: string, label: string, to: string];

const LONGEST_LINE = 500;
const STATE = String.raw`\{[^{}]*\}|[\p{L}\p{N}_'′]+`;
const FROM = `(?<from>${STATE})`;
const TO = `(?<to>${STATE})`;
const TARGETS = `(?<to>(?:${STATE})(?: ?, ?(?:${STATE}))*|∅)`;
const LABEL = String.raw`(?!-+>|=>|:=|::=|[→⟶⇒])(?<label>[^\s,]+)`;
const ARROW = "(?:-{1,2}>|=>|[→⟶↦])";
const FIELDS = `${FROM} ?, ?${LABEL} ?, ?${TO}`;

const SPELLINGS = [
  FIELDS,
  String.raw`[(<⟨[] ?${FIELDS} ?[)>⟩\]]`,
  String.raw`\(\(${FROM} ?, ?${LABEL}\) ?, ?${TO}\)`,
  String.raw`\(${FROM} ?, ?${LABEL}\) ?(?:${ARROW}|=) ?${TARGETS}`,
  `${FROM} ?, ?${LABEL} ?${ARROW} ?${TARGETS}`,
  `${FROM} ?${ARROW} ?${TO} ?: ?(?<label>.+)`,
  String.raw`${FROM} ?[-–—]{1,2} ?(?<label>[^\s>–—-](?:.*?[^\s–—-])?) ?${ARROW} ?${TO}`,
  `${FROM} ${LABEL} ${TO}`,
].map((spelling) => `^(?:[-*•] )?${spelling}[,;]?$`);

let patterns: RegExp[] | undefined;

export function looseTripleOn(line: string): Triple | undefined {
  if (line.length > LONGEST_LINE) return undefined;
  patterns ??= SPELLINGS.map((spelling) => new RegExp(spelling, "u"));
  const text = plainText(line).replace(/\s+/g, " ");
  const found = patterns.find((pattern) => pattern.test(text))?.exec(text)?.groups;
  return found && [found.from, found.label, found.to];
}

/**
 * `q0,a,q1` could as well be a row of a table with two symbols. It is an arrow if a line declares the start, every other
 * line is an arrow too, and the first begins with a state, where a table would have its corner.
 */
export function isLooseList(lines: readonly string[]): boolean {
  const starts: string[] = [];
  const triples: Triple[] = [];
  for (const line of lines) {
    const declaration = readDeclaration(line);
    if (declaration?.kind === "start") starts.push(declaration.value, declaredMembers(declaration.value)[0]);
    if (declaration || /^\s*(?:#|\/\/|[\p{L} ]{1,20}:\s*$)/u.test(line)) continue;
    const triple = looseTripleOn(line);
    if (!triple) return false;
    triples.push(triple);
  }
  if (starts.length === 0 || triples.length === 0) return false;
  const [[first], ...rest] = triples;
  return starts.includes(first) || rest.some(([from, , to]) => from === first || to === first);
}
