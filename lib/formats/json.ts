import type { Automaton, Bend, Note, State, Transition } from "../diagram/types.ts";
import { listAt, objectAt, parseJson, pointOf, textAt } from "./json-values.ts";
import { asEscapes, isEpsilon } from "./labels.ts";
import { FormatError, type Reading, type Writing } from "./types.ts";
import { quote } from "./wording.ts";

const VERSION = "powerset/1";

/** Powerset's own form. Nothing is mended here: what is wrong with the machine is for its check to list. */
export function readJson(text: string): Reading {
  const file = objectAt(parseJson(text), "the file");
  if (file.format !== undefined && file.format !== VERSION) {
    throw new FormatError(
      `This JSON has the format ${quote(JSON.stringify(file.format))}; Powerset reads "${VERSION}".`,
    );
  }
  const states = listAt(file.states, "states", readState);
  const transitions = listAt(file.transitions, "transitions", readTransition);
  const symbols =
    file.alphabet === undefined
      ? transitions.flatMap(({ read }) => [...read])
      : listAt(file.alphabet, "alphabet", readSymbol);
  const automaton: Automaton = {
    alphabet: [...new Set(symbols)],
    states,
    start: file.start === undefined || file.start === null ? null : textAt(file.start, "start"),
    accepting: [...new Set(listAt(file.accepting, "accepting", textAt))],
    transitions: [...new Map(transitions.map((arrow) => [JSON.stringify(arrow), arrow])).values()],
    ...(file.bends !== undefined && { bends: listAt(file.bends, "bends", readBend) }),
    ...(file.notes !== undefined && { notes: listAt(file.notes, "notes", readNote) }),
  };
  const lookalike = transitions.find(({ read }) => isEpsilon(read));
  const warnings = lookalike ? [`${quote(lookalike.read)} is read as written. In this format, ε is "read": "".`] : [];
  return { automaton, warnings };
}

function readSymbol(value: unknown, path: string): string {
  const symbol = textAt(value, path).normalize("NFC");
  if ([...symbol].length === 1) return symbol;
  throw new FormatError(`"${path}" is ${quote(symbol)}, but a symbol of the alphabet must be one character.`);
}

function readState(value: unknown, path: string): State {
  const state = typeof value === "string" ? { id: value } : objectAt(value, path);
  const id = textAt(state.id, `${path}.id`);
  return { id, name: textAt(state.name ?? id, `${path}.name`), ...pointOf(state) };
}

function readTransition(value: unknown, path: string): Transition {
  const { from, read, to } = objectAt(value, path);
  return {
    from: textAt(from, `${path}.from`),
    read: textAt(read, `${path}.read`).normalize("NFC"),
    to: textAt(to, `${path}.to`),
  };
}

function readBend(value: unknown, path: string): Bend {
  const { from, to, amount } = objectAt(value, path);
  if (typeof amount !== "number" || !Number.isFinite(amount))
    throw new FormatError(`"${path}.amount" must be a number.`);
  return { from: textAt(from, `${path}.from`), to: textAt(to, `${path}.to`), amount };
}

function readNote(value: unknown, path: string): Note {
  const note = objectAt(value, path);
  return {
    id: textAt(note.id ?? path, `${path}.id`),
    text: textAt(note.text, `${path}.text`),
    x: 0,
    y: 0,
    ...pointOf(note),
  };
}

/** The JSON form as a value. */
export function jsonFormOf({ alphabet, states, start, accepting, transitions, bends, notes }: Automaton): object {
  return {
    format: VERSION,
    alphabet,
    states: states.map(({ id, name, x, y }) => ({ id, name, x, y })),
    start,
    accepting,
    transitions: transitions.map(({ from, read, to }) => ({ from, read, to })),
    ...(bends?.length ? { bends } : {}),
    ...(notes?.length ? { notes } : {}),
  };
}

/** One state or arrow a line, which reads well and makes small diffs. */
export function writeJson(automaton: Automaton): Writing {
  const fields = Object.entries(jsonFormOf(automaton)).map(([key, value]: [string, unknown]) => {
    if (!Array.isArray(value) || typeof value[0] !== "object") return `  "${key}": ${JSON.stringify(value)}`;
    return `  "${key}": [\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`;
  });
  // A combining mark left bare could merge with the character before it when the file is normalized.
  return { text: `{\n${fields.join(",\n").replace(/\p{M}/gu, asEscapes)}\n}\n`, warnings: [] };
}
