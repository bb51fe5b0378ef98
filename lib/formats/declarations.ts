import { plainText } from "./markup.ts";
import { splitMembers } from "./name-lists.ts";

/** A line such as `start: q0` or `F = {q1, q2}`, beside a table or a list of triples. */
export interface Declaration {
  readonly kind: "start" | "accepting" | "states" | "alphabet";
  /** What follows the colon. */
  readonly value: string;
}

const KEYWORDS: readonly [Declaration["kind"], RegExp][] = [
  ["start", /^(?:(?:start(?:ing)?|initial|init)(?:[ _]states?)?|s)$/i],
  ["accepting", /^(?:(?:finals?|accept(?:ing|s)?)(?:[ _]states?)?|F)$/i],
  ["states", /^(?:states|Q|K)$/i],
  ["alphabet", /^(?:alphabet|sigma|Σ|(?:input[ _])?symbols)$/i],
];

export function readDeclaration(line: string): Declaration | undefined {
  const parts = /^(?:[-*•#] +)?([\p{L}_ ]{1,20})[:=](.*)$/u.exec(plainText(line).replace(/(?<=state)\(s\)/i, ""));
  const kind = parts && KEYWORDS.find(([, keyword]) => keyword.test(parts[1].trim()))?.[0];
  // A spreadsheet pads the line with its separator.
  return kind ? { kind, value: parts[2].replace(/^[\s,;]+|(?<![\s,;.])[\s,;.]+$/g, "") } : undefined;
}

/** The members of a declared list, which may be separated by spaces alone. */
export function declaredMembers(value: string): string[] {
  const members = splitMembers(value);
  return members.length === 1 && !/["({]/.test(members[0]) ? members[0].split(/\s+/) : members;
}
