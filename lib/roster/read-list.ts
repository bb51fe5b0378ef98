import { hasWords, isRemark, SEPARATORS, splitCells } from "./cells.ts";
import { type Identifier, isEmail, isIdentified, NO_DETAILS, type RosterEntry, type RowNote, tidy } from "./entry.ts";
import { readName } from "./names.ts";

/** Reads a list with no header, as people type or paste one: each value is told by its look. */

const LONGEST_PERSON = 2_000;
const LIST_MARK = /^\s*(\d{1,3}[.)]|[-*•])\s+/;
const STUDENT_ID = /^[A-Z]{0,4}\d[\d-]{2,}[A-Z]?$|^[a-z]?\d{5,}$/;
const USERNAME = /^[a-z][a-z\d._-]*$/;
const NAME_PARTICLE = /^(van|von|de|da|di|del|la|le|bin|al)$/;
const TITLE = /:$|\b(roster|class list|students|participants)\b/i;

/** A mail program's "To" line holds many people. */
function peopleOn(line: string): string[] {
  const pieces = line
    .replace(/(@[^\s,;]+)[\s,;]+/g, "$1\n")
    .split("\n")
    .filter(hasWords);
  if (pieces.length < 2 || !pieces.every((piece) => piece.includes("@"))) return [line];
  const [first, ...others] = pieces.map((piece) => isEmail(tidy(piece)));
  // "Name, address, second address" is one person.
  return !first && others.every(Boolean) && !line.includes("<") ? [line] : pieces;
}

/** Takes an address or an id out of a value such as "Name <address>". */
function separate(cell: string): string[] {
  const words = cell
    .replace(/[<(](?:mailto:)?([^\s<>()]+)[>)]/g, (whole, inside: string) =>
      /[@\d]/.test(inside) ? ` ${inside} ` : whole,
    )
    .split(" ")
    .filter(hasWords);
  const isIdentifier = (word: string): boolean => isEmail(word) || (word.length > 4 && STUDENT_ID.test(word));
  return [words.filter((word) => !isIdentifier(word)).join(" "), ...words.filter(isIdentifier)].filter(Boolean);
}

function readPerson(written: string, row: number, notes: RowNote[]): RosterEntry {
  const line = written.replace(/[^\S\t]/g, " ").replace(LIST_MARK, "");
  const unquoted = line.replace(/"[^"]*"/g, "");
  const separator = SEPARATORS.find((candidate) => unquoted.includes(candidate)) ?? ",";
  const values = (splitCells(line.replace(/" *</, `"${separator}<`), separator).rows.at(0) ?? []).flatMap(separate);
  const hasCapitals = values.some((value) => /\p{Lu}| /u.test(value));
  const entry: RosterEntry = { ...NO_DETAILS, row, group: null };
  const nameParts: string[] = [];
  const ignored: string[] = [];
  let nameIsOver = false;
  for (const value of values) {
    const field = isEmail(value) ? "email" : STUDENT_ID.test(value) ? "studentId" : null;
    // A lower-case word is a username if it stands alone or next to a name; after the address it could be anything.
    const isUsername: boolean =
      USERNAME.test(value) && !NAME_PARTICLE.test(value) && (values.length === 1 || (hasCapitals && !nameIsOver));
    const identifier: Identifier | null = field ?? (isUsername ? "username" : null);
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

function readLine(line: string, row: number, notes: RowNote[]): RosterEntry[] {
  if (!hasWords(line) || /^(sep=|```)/i.test(line)) return [];
  const people = peopleOn(line);
  const message = people.some((one) => one.length > LONGEST_PERSON)
    ? "Left out, because it is too long to be a student."
    : !line.includes("@") && isRemark(tidy(line)) && `“${tidy(line)}” is not a student, so it is left out.`;
  if (message) notes.push({ row, message });
  return message ? [] : people.map((one) => readPerson(one, row, notes));
}

export function readList(text: string, firstRow: number, notes: RowNote[]): RosterEntry[] {
  // A spreadsheet puts quotation marks around a value with a line break in it.
  const lines = text
    .replace(/(?<=^|[\t;,])"[^"\n]*\n[^"\n]*"(?=$|[\t;,])/gm, (value) => value.replace("\n", " "))
    .split("\n");
  const entries = lines.flatMap((line, at) => (at + 1 < firstRow ? [] : readLine(line, at + 1, notes)));
  const first = entries.findIndex(isIdentified);
  const restAreIdentified = first > 0 && entries.slice(first).every(isIdentified) && entries.length >= 2 * first;
  return entries.filter((entry, at) => {
    const isTitle =
      firstRow === 1 && ((restAreIdentified && at < first) || (at === 0 && !entry.email && TITLE.test(entry.name)));
    if (isTitle) notes.push({ row: entry.row, message: `“${entry.name}” is taken for a title, so it is left out.` });
    return !isTitle && (entry.name || isIdentified(entry));
  });
}
