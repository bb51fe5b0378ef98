import { isRemark, SEPARATORS, splitCells } from "./cells.ts";
import { IDENTIFIERS, isEmail, NO_DETAILS, type RosterEntry, type RowNote, tidy } from "./entry.ts";
import { readName } from "./names.ts";

/** Reads a list with no header, as people type or paste one: each value is told by its look. */

const LIST_MARK = /^\s*(\d{1,3}[.)]|[-*•])\s+/;
const STUDENT_ID = /^[A-Z]{0,4}\d[\d-]{2,}[A-Z]?$|^[a-z]?\d{5,}$/;
const USERNAME = /^[a-z][a-z\d._-]*$/;
const TITLE = /:$|\b(roster|class list|students|participants)\b/i;

/** A mail program's "To" line holds many people. */
function peopleOn(line: string): string[] {
  const pieces = line.split(/(?<=@[^\s,;]{1,255})[\s,;]+/).filter((piece) => piece.trim());
  const isAddressLine = pieces.length > 1 && pieces.every((piece) => piece.includes("@"));
  const [first, ...others] = pieces.map((piece) => isEmail(tidy(piece)));
  // "Name, address, second address" is one person.
  return isAddressLine && (first || !others.every(Boolean) || line.includes("<")) ? pieces : [line];
}

/** Takes an address or an id off either end of a value such as "Name <address>". */
function separate(cell: string): string[] {
  const words = cell
    .replace(/[<(]\s*(?:mailto:)?([^\s<>()]*[@\d][^\s<>()]*)\s*[>)]/g, " $1 ")
    .split(" ")
    .filter(Boolean);
  const isIdentifier = (word: string): boolean => isEmail(word) || (word.length > 4 && STUDENT_ID.test(word));
  const rest = words.filter((word) => !isIdentifier(word)).join(" ");
  return [rest.replace(/^"(.*)"$/, "$1"), ...words.filter(isIdentifier)].filter(Boolean);
}

function readPerson(line: string, row: number, notes: RowNote[]): RosterEntry {
  const separator = SEPARATORS.find((candidate) => line.includes(candidate)) ?? ",";
  const text = line.replace(LIST_MARK, "").replace(/"\s*</, `"${separator}<`);
  const values = (splitCells(text, separator).rows.at(0) ?? []).flatMap(separate);
  const entry: RosterEntry = { ...NO_DETAILS, row, group: null };
  const nameParts: string[] = [];
  const ignored: string[] = [];
  let nameIsOver = false;
  for (const value of values) {
    const field = isEmail(value) ? "email" : STUDENT_ID.test(value) ? "studentId" : null;
    const isUsername = USERNAME.test(value) && (values.length === 1 || values.some((other) => /\p{Lu}| /u.test(other)));
    const identifier = field ?? (isUsername ? "username" : null);
    if (identifier && !entry[identifier]) entry[identifier] = value;
    else if (!field && !nameIsOver && /\p{L}/u.test(value)) nameParts.push(value);
    else ignored.push(value);
    nameIsOver ||= identifier !== null && nameParts.length > 0;
  }
  if (ignored.length > 0)
    notes.push({ row, message: `“${ignored.join(", ")}” is ignored. A header row would say what it is.` });
  // A comma with a space after it is how "Last, First" is typed; without one it only separates columns.
  const isLastFirst = separator === "," && line.includes(`${nameParts[0]}, `);
  return { ...entry, ...readName(nameParts.join(isLastFirst ? ", " : " ")) };
}

export function readList(text: string, notes: RowNote[]): RosterEntry[] {
  const entries = text.split("\n").flatMap((line, at) => {
    if (!/[\p{L}\p{N}]/u.test(line) || /^sep=/i.test(line)) return [];
    if (line.includes("@") || !isRemark(tidy(line))) return peopleOn(line).map((one) => readPerson(one, at + 1, notes));
    notes.push({ row: at + 1, message: `“${tidy(line)}” is not a student, so it is left out.` });
    return [];
  });
  const isIdentified = (entry: RosterEntry): boolean => IDENTIFIERS.some((field) => entry[field]);
  const first = entries.findIndex(isIdentified);
  const restAreIdentified = first > 0 && entries.slice(first).every(isIdentified) && entries.length >= 2 * first;
  return entries.filter((entry, at) => {
    const isTitle = (restAreIdentified && at < first) || (at === 0 && !entry.email && TITLE.test(entry.name));
    if (isTitle) notes.push({ row: entry.row, message: `“${entry.name}” is taken for a title, so it is left out.` });
    return !isTitle && (entry.name || isIdentified(entry));
  });
}
