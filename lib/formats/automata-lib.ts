import { Draft } from "./draft.ts";
import { listAt, objectAt, parseJson, textAt } from "./json-values.ts";
import { isEpsilon, QUOTED } from "./labels.ts";
import { FormatError, type Reading } from "./types.ts";
import { notFinite, quote } from "./wording.ts";

/** The form that automata-lib's constructors take and that FSM Builder saves. */
export function readAutomataLib(text: string): Reading {
  const file = objectAt(parseJson(text), "the file");
  if ("tape_symbols" in file) throw new FormatError(notFinite("a Turing machine"));
  if ("stack_symbols" in file) throw new FormatError(notFinite("a pushdown automaton"));
  if ("output_symbols" in file) throw new FormatError(notFinite("a machine with output (Mealy or Moore)"));
  refuseRepeatedKeys(text);

  const draft = new Draft();
  for (const id of listAt(file.states, "states", textAt)) draft.mentionState(id);
  for (const id of oneOrMany(file.initial_state ?? [], "initial_state")) draft.starts.add(id);
  for (const id of oneOrMany(file.final_states, "final_states")) draft.accepting.add(id);
  if (draft.starts.size === 0) draft.warn('There is no "initial_state", so this opens as a draft.');

  const declared = new Set(listAt(file.input_symbols ?? [], "input_symbols", textAt));
  const readOf = (key: string): string => {
    if (isEpsilon(key) || /^(?:epsilon|lambda)$/i.test(key)) {
      draft.warn('A symbol is read as the empty word, which automata-lib itself writes as ""', key);
      return "";
    }
    if ([...key.normalize("NFC")].length > 1) draft.warn("A symbol of several characters is read as a word", key);
    else if (key !== "" && declared.size > 0 && !declared.has(key)) {
      draft.warn('A symbol that is not among the "input_symbols" is added to the alphabet', key);
    }
    return key.normalize("NFC");
  };
  for (const key of declared) for (const symbol of readOf(key)) draft.alphabet.add(symbol);
  for (const [from, key, targets] of movesOf(file.transitions)) {
    for (const to of targets) draft.addArrows(from, [readOf(key)], to);
  }
  return draft.finish();
}

type Move = [from: string, key: string, targets: string[]];

function movesOf(transitions: unknown): Move[] {
  if (Array.isArray(transitions)) {
    return listAt(transitions, "transitions", (triple, path): Move => {
      if (!Array.isArray(triple) || triple.length !== 3) throw new FormatError(`"${path}" must be [from, symbol, to].`);
      return [textAt(triple[0], `${path}[0]`), textAt(triple[1], `${path}[1]`), oneOrMany(triple[2], `${path}[2]`)];
    });
  }
  return Object.entries(objectAt(transitions, "transitions")).flatMap(([from, row]) =>
    Object.entries(objectAt(row, `transitions.${from}`)).map(
      ([key, targets]): Move => [from, key, oneOrMany(targets ?? [], `transitions.${from}.${key}`)],
    ),
  );
}

function oneOrMany(value: unknown, path: string): string[] {
  return Array.isArray(value) ? listAt(value, path, textAt) : [textAt(value, path)];
}

/** JSON keeps only the last of two equal keys, which would drop one of an NFA's arrows unnoticed. */
function refuseRepeatedKeys(json: string): void {
  const open: Set<string>[] = [];
  for (const [token, key, colon] of json.matchAll(new RegExp(`(${QUOTED})(\\s*:)?|[{}]`, "g"))) {
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon && open.at(-1)?.has(key)) {
      throw new FormatError(
        `The key ${quote(key.slice(1, -1))} is given twice in one object. List several targets as ["p", "q"].`,
      );
    } else if (colon) open.at(-1)?.add(key);
  }
}
