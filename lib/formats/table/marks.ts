/** The name of a row, and what the signs and words around it say. */
export interface MarkedName {
  readonly name: string;
  readonly start: boolean;
  readonly accepting: boolean;
}

const START = String.raw`[-=–—]*>|[→⟶⇒⇨➔➜➝➞➡▶►▷⮕🡪]|(?:start|initial)\b:?|\((?:start|initial)\)`;
const ACCEPTING = String.raw`[*∗★⋆＊+←✓✔]|(?:final|accepting|accept)\b:?|\((?:final|accepting|accept)\)`;
// Cohen's textbook marks the start with a minus and a state that is both with ±; others use ↔ for both.
const LEADING = new RegExp(
  `^(?:(?<both>[±↔]|<->)|(?<start>${START}|[-−](?=\\s*\\p{L}|\\s))|(?<accepting>${ACCEPTING}))[\\s,]*`,
  "iu",
);
const TRAILING = /(?:[*∗+]|\((?:(?:start|initial|final|accepting|accept|state|and)[\s,/&]*)+\)|\s\(F\))$/i;
/** As the double ring is typed. */
const RINGED = /^\(\(([^()]+)\)\)$/;

/** Takes the marks off a cell. What is left may be empty, as in a column of marks. */
export function stripMarks(cell: string): MarkedName {
  // A spreadsheet needs an apostrophe before a sign that would start a formula, and Markdown exporters escape signs.
  let name = cell.replace(/^'(?=[-+=][^']*$)/, "").replace(/^(?:\\?[-+>])+/, (signs) => signs.replaceAll("\\", ""));
  let start = false;
  let accepting = false;
  for (let mark = LEADING.exec(name); mark?.groups; mark = LEADING.exec(name)) {
    start ||= mark.groups.accepting === undefined;
    accepting ||= mark.groups.start === undefined;
    name = name.slice(mark[0].length);
  }
  for (let mark = TRAILING.exec(name); mark; mark = TRAILING.exec(name)) {
    start ||= /start|initial/i.test(mark[0]);
    accepting ||= /[*∗+]|final|accept|\(F\)/i.test(mark[0]);
    name = name.slice(0, mark.index).trimEnd();
  }
  const ringed = RINGED.exec(name);
  return ringed ? { name: ringed[1].trim(), start, accepting: true } : { name, start, accepting };
}

/** Like `stripMarks`, but a row may be called “start” or “final”. */
export function readRowName(cell: string): MarkedName {
  const marked = stripMarks(cell);
  if (marked.name !== "") return marked;
  const word = /(\p{L}+)\P{L}*$/u.exec(cell);
  return word
    ? { ...stripMarks(`${cell.slice(0, word.index)}x${cell.slice(word.index + word[1].length)}`), name: word[1] }
    : marked;
}
