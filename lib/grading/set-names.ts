/** Sets of an NFA's states as students write them: `{q0,q1}`, `q0q1`, `q0,q1`, `q01`, `01`, `∅`. */

import { setName } from "../automata/names.ts";

/** Numbers of states, ascending. */
export type StateSet = readonly number[];

/** Every way to read a text, likeliest first: where `1`, `2` and `12` are all states, `12` has two. */
export type SetReader = (text: string) => StateSet[];

const EMPTY_SET = /^(?:[∅ØøϕφΦ⌀–—-]|q?_?[∅Øø]|\\emptyset|\\varnothing|empty|none|dead|trap|jail|sink)$/iu;
const BRACKETED = /^(?:\{(.*)\}|\[(.*)\]|\((.*)\)|<(.*)>)$/su;
const RESERVED = /[,;{}]/u;
const MOST_READINGS = 8;
const STEPS_PER_CHARACTER = 16;

/** As people list names: q2 before q10. */
export const compareNames = new Intl.Collator("en", { numeric: true }).compare;

export function showSet(names: readonly string[]): string {
  return setName(names.toSorted(compareNames));
}

export function sameSet(a: StateSet, b: StateSet): boolean {
  return a.length === b.length && a.every((member, at) => member === b[at]);
}

function toSet(members: readonly number[]): StateSet {
  return [...new Set(members)].sort((a, b) => a - b);
}

/** Why sets of these names could not be told apart when written, or null. */
export function unwritableName(names: readonly string[]): string | null {
  const seen = new Set<string>();
  for (const name of names) {
    const bare = name.replace(/\s/gu, "");
    if (bare === "") return "a state has no name";
    if (RESERVED.test(bare)) return `the name “${name}” holds a comma, semicolon or brace`;
    if (seen.has(bare)) return `two states are named “${name}”`;
    seen.add(bare);
  }
  return null;
}

/** Subscripts, underscores and case do not matter, unless only they tell two names apart. */
function loosen(text: string): string {
  return text.normalize("NFKC").replaceAll("_", "").toLowerCase();
}

function sharedLetters(names: readonly string[]): number {
  let prefix = /^\p{L}*/u.exec(names[0] ?? "")?.[0] ?? "";
  for (const name of names)
    while (prefix && (!name.startsWith(prefix) || name === prefix)) prefix = prefix.slice(0, -1);
  return prefix.length;
}

/** Cuts a run of names written without separators, such as `q0q1`. Its work is bounded by the text's length. */
function cutter(spellings: ReadonlyMap<string, number>): (text: string) => StateSet[] {
  const lengths = [...new Set(Array.from(spellings.keys(), (spelling) => spelling.length))]
    .filter((length) => length > 0)
    .sort((a, b) => b - a);
  return (text) => {
    const readings: StateSet[] = [];
    const members: number[] = [];
    let steps = STEPS_PER_CHARACTER * (text.length + 4);
    const cutFrom = (at: number): void => {
      if (at === text.length && at > 0) readings.push(toSet(members));
      for (const length of lengths) {
        if (at + length > text.length) continue;
        if (steps-- <= 0 || readings.length >= MOST_READINGS) return;
        const member = spellings.get(text.slice(at, at + length));
        if (member === undefined || members.includes(member)) continue;
        members.push(member);
        cutFrom(at + length);
        members.pop();
      }
    };
    cutFrom(0);
    return readings;
  };
}

/** The names must pass `unwritableName`. */
export function setReader(names: readonly string[]): SetReader {
  const spacesSeparate = !names.some((name) => /\s/u.test(name.trim()));
  const bare = names.map((name) => name.replace(/\s/gu, ""));
  const exact = new Map(bare.map((name, state) => [name, state]));
  const loose = new Set(bare.map(loosen)).size === bare.length ? loosen : (text: string): string => text;
  const prefix = sharedLetters(bare.map(loose));
  const cutExact = cutter(exact);
  const cutLoose = cutter(
    new Map([
      ...bare.map((name, state) => [loose(name).slice(prefix), state] as const),
      ...bare.map((name, state) => [loose(name), state] as const),
    ]),
  );
  const readPart = (part: string): StateSet[] => [...cutExact(part), ...cutLoose(loose(part))];

  return (written) => {
    const text = spacesSeparate ? written.trim() : written.replace(/\s/gu, "");
    const brackets = exact.has(text) ? null : BRACKETED.exec(text);
    const parts = (brackets ? brackets.slice(1).join("") : text).split(/[\s,;]+/u).filter(Boolean);
    if (parts.length === 0) return brackets ? [[]] : [];
    if (parts.length === 1 && !exact.has(parts[0]) && EMPTY_SET.test(parts[0])) return [[]];
    if (parts.length === 1 && !(brackets && exact.has(parts[0]))) return readPart(parts[0]);
    const members: number[] = [];
    for (const part of new Set(parts)) {
      const named = exact.get(part);
      const reading = named === undefined ? readPart(part).at(0) : [named];
      if (!reading) return [];
      members.push(...reading);
    }
    return [toSet(members)];
  };
}

/** The benefit of the doubt: the expected set if the text can mean it, otherwise its likeliest reading. */
export function pickReading(readings: readonly StateSet[], expected: StateSet): StateSet | undefined {
  return readings.find((reading) => sameSet(reading, expected)) ?? readings.at(0);
}
