import { sortAlphabet } from "../automata/symbols.ts";
import { Draft } from "./draft.ts";
import { type JsonObject, listAt, objectAt, parseJson, pointOf, textAt } from "./json-values.ts";
import { isEpsilon } from "./labels.ts";
import { FormatError, type Reading } from "./types.ts";
import { notFinite, quote } from "./wording.ts";

/** Automatarium's ranges run through this order, not by code point. */
const RANGE_ORDER = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const OTHER_MACHINES = new Map([
  ["PDA", "a pushdown automaton"],
  ["TM", "a Turing machine"],
]);

interface Label {
  readonly symbols: readonly string[];
  /** The arrow reads every symbol but these. */
  readonly excludes: boolean;
}

export function readAutomatarium(text: string): Reading {
  const project = objectAt(parseJson(text), "the file");
  const type = textAt(project.projectType ?? objectAt(project.config ?? {}, "config").type ?? "FSA", "projectType");
  if (type.trim().toUpperCase() !== "FSA")
    throw new FormatError(notFinite(OTHER_MACHINES.get(type) ?? `a project of type ${quote(type)}`));

  const draft = new Draft();
  readStates(project, draft);
  const arrows = listAt(project.transitions, "transitions", (value, path) => {
    const { from, to, read } = objectAt(value, path);
    const label = readLabel(textAt(read, `${path}.read`).normalize("NFC"), draft);
    return { from: textAt(from, `${path}.from`), to: textAt(to, `${path}.to`), ...label };
  });
  const alphabet = sortAlphabet(arrows.flatMap(({ symbols }) => symbols).filter(Boolean));
  for (const symbol of alphabet) draft.alphabet.add(symbol);
  for (const { from, to, symbols, excludes } of arrows) {
    draft.addArrows(from, excludes ? alphabet.filter((symbol) => !symbols.includes(symbol)) : symbols, to);
    if (excludes) {
      draft.warn(
        `Exclusions with ! need an alphabet. The one assumed is every symbol that the file names: ${alphabet.join(" ")}`,
      );
    }
  }
  listAt(project.comments ?? [], "comments", (value, path) => {
    const comment = objectAt(value, path);
    draft.notes.push({
      id: `note${draft.notes.length}`,
      text: textAt(comment.text, `${path}.text`),
      x: 0,
      y: 0,
      ...pointOf(comment),
    });
  });
  return draft.finish();
}

function readStates(project: JsonObject, draft: Draft): void {
  const prefix = textAt(objectAt(project.config ?? {}, "config").statePrefix ?? "q", "config.statePrefix");
  listAt(project.states, "states", (value, path) => {
    const state = objectAt(value, path);
    const id = textAt(state.id, `${path}.id`);
    const point = pointOf(state);
    draft.declareState({ id, name: textAt(state.name || prefix + id, `${path}.name`), ...point });
    if (typeof (state.isFinal ?? false) !== "boolean")
      throw new FormatError(`"${path}.isFinal" must be true or false.`);
    if (state.isFinal) draft.accepting.add(id);
    if (point && typeof state.label === "string" && state.label !== "") {
      draft.notes.push({ id: `label${id}`, text: state.label, x: point.x - 20, y: point.y + 36 });
    }
  });
  const start = project.initialState ?? null;
  if (start !== null && draft.states.has(textAt(start, "initialState"))) draft.starts.add(String(start));
  else draft.warn("No state is marked as the start, so this opens as a draft.");
  if (draft.accepting.size === 0) draft.warn("No state is marked as accepting, so no word is accepted.");
}

function readLabel(written: string, draft: Draft): Label {
  const label = written.replace(/\s/g, "");
  if (label === "") return { symbols: [""], excludes: false };
  if (isEpsilon(label) && label.length === 1) {
    draft.warn("A label is read as the empty word, though Automatarium itself treats it as a letter", label);
    return { symbols: [""], excludes: false };
  }
  if (label.length > 1 && label.startsWith("!")) {
    const excluded = label.slice(1).replace(/^\((.+)\)$/, (_, members: string) => members.replaceAll("&", ""));
    if (excluded.length > 1 && excluded.includes("!"))
      throw new FormatError(`The label ${quote(label)} has several exclusions.`);
    return { symbols: expand(excluded), excludes: true };
  }
  if (label.includes("!") && label !== "!") {
    throw new FormatError(`The label ${quote(label)} mixes symbols with an exclusion, which has no clear meaning.`);
  }
  const symbols = expand(label);
  if (symbols.length > 1 && !/^\[\w-\w\]$/.test(label)) {
    draft.warn("As in Automatarium, each character of a label is an alternative, not part of a word", label);
  }
  return { symbols, excludes: false };
}

function expand(label: string): string[] {
  const spelled = label.replace(/\[([^\W_])-([^\W_])\]/g, (range, first: string, last: string) => {
    const symbols = RANGE_ORDER.slice(RANGE_ORDER.indexOf(first), RANGE_ORDER.indexOf(last) + 1);
    if (symbols === "") throw new FormatError(`The range ${quote(range)} runs backwards.`);
    return symbols;
  });
  return [...new Set(spelled)];
}
