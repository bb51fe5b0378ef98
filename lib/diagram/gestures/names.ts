import { QUOTED } from "../../formats/labels.ts";

const PIECE = new RegExp(`${QUOTED}|.`, "gsu");

/** The first free name in the series that the latest state belongs to: q0, q1, ... or s1, s2, ... or A, B, ... */
export function nextName(names: readonly string[]): string {
  const taken = new Set(names);
  const latest = names.at(-1) ?? "";
  const letter = /^[A-Y]$/.test(latest) && String.fromCharCode(latest.charCodeAt(0) + 1);
  if (letter && !taken.has(letter)) return letter;

  const prefix = /^(\p{L}{0,3}_?)\d+$/u.exec(latest)?.[1] ?? "q";
  let number = taken.has(`${prefix}1`) && !taken.has(`${prefix}0`) ? 1 : 0;
  while (taken.has(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}

/** Splits at commas outside brackets and quotes, so that `{a,b}, (c,d)` has two parts. */
export function splitNames(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [piece] of text.matchAll(PIECE)) {
    if ("{([".includes(piece)) depth++;
    if ("})]".includes(piece)) depth = Math.max(0, depth - 1);
    if (piece === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim()).filter((part) => part !== "");
}

/** What a typed name means: a set's closing brace may be left off. */
export function finishName(typed: string): string {
  const name = typed.normalize("NFC").trim();
  const isOpenSet = name.startsWith("{") && name.split("{").length > name.split("}").length;
  if (!isOpenSet) return name;
  return name === "{" ? "∅" : `${name.replace(/[,\s]+$/, "")}}`;
}

/** The members of a name such as `{q0,q1}` or `∅`, and null for any other name. */
export function setMembers(name: string): string[] | null {
  if (name === "∅") return [];
  return name.startsWith("{") && name.endsWith("}") ? splitNames(name.slice(1, -1)) : null;
}

/** Adds a member to a set name or takes it out, keeping to `order`. A name that is no set starts an empty one. */
export function toggleMember(typed: string, member: string, order: readonly string[]): string {
  const members = new Set(setMembers(finishName(typed)));
  if (!members.delete(member)) members.add(member);
  const sorted = [...new Set([...order, ...members])].filter((name) => members.has(name));
  return sorted.length === 0 ? "∅" : `{${sorted.join(",")}}`;
}

/** Those with exactly this name or, failing that, with the same set written another way. */
export function findNamed<Named extends { readonly name: string }>(states: readonly Named[], name: string): Named[] {
  const exact = states.filter((state) => state.name === name);
  const wanted = setKey(name);
  return exact.length > 0 || wanted === null ? exact : states.filter((state) => setKey(state.name) === wanted);
}

function setKey(name: string): string | null {
  const members = setMembers(name);
  return members && JSON.stringify([...new Set(members)].sort());
}
