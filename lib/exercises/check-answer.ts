/** Whether an answer can be graded at all. It needs no key, and takes time linear in the answer's size. */
import { symbolsOf } from "../automata/symbols.ts";
import { checkDfa, checkNfa } from "../diagram/check.ts";
import type { Automaton, Diagram, Transition } from "../diagram/types.ts";
import type { AnswerDefect } from "../grading/grade.ts";
import { type SetReader, setReader } from "../grading/set-names.ts";
import { classifyGrammar } from "../grammar/classify.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { parseGrammar } from "../grammar/parse.ts";
import { printRule } from "../grammar/print.ts";
import { grammarToAutomaton } from "../grammar/to-nfa.ts";
import { DEFAULT_NOTATION, type Notation } from "../notation.ts";
import { parseRegex } from "../regex/parse.ts";
import { regexAlphabet } from "../regex/regex.ts";
import { ANSWER_FIELD, fieldReader, filledRows, TABLE_LIMITS } from "./fields.ts";
import type { DrawingForm, Task } from "./types.ts";

const MOST_LISTED = 100;
const LONGEST_QUOTE = 40;

function defect(kind: string, message: string, place: Partial<AnswerDefect> = {}): AnswerDefect {
  return { kind, message, states: [], arrows: [], ...place };
}

const NOTHING_YET = defect("empty", "There is no answer yet.");

function quote(text: string): string {
  const symbols = [...text.trim().slice(0, 2 * LONGEST_QUOTE + 2)];
  return `“${symbols.slice(0, LONGEST_QUOTE).join("")}${symbols.length > LONGEST_QUOTE ? "…" : ""}”`;
}

function readerFor({ machines }: Task): SetReader {
  const read = setReader(machines?.[0].diagram.states.map(({ name }) => name) ?? []);
  return (text) => (text.length > TABLE_LIMITS.cellLength ? [] : read(text));
}

function notASet(text: string, { machines }: Task): string {
  const example = (machines?.[0].diagram.states ?? []).slice(0, 2).map(({ name }) => name);
  return `${quote(text)} is not a set of the NFA's states. Write a set like {${example.join(",")}}, or ∅.`;
}

/** The same names, marks and arrows, wherever they were put. */
function isCopy(answer: Automaton, given: Automaton): boolean {
  if (answer.states.length !== given.states.length || answer.transitions.length !== given.transitions.length)
    return false;
  const spell = ({ states, start, accepting, transitions }: Automaton): string => {
    const names = new Map<string | null, string>(states.map(({ id, name }) => [id, name]));
    const arrows = transitions.map(({ from, read, to }) => `${names.get(from)}\0${read}\0${names.get(to)}`);
    return JSON.stringify([
      [...names.values()].sort(),
      names.get(start),
      accepting.map((id) => names.get(id)).sort(),
      arrows.sort(),
    ]);
  };
  return spell(answer) === spell(given);
}

function isSpelledWith(symbols: ReadonlySet<string>, word: string): boolean {
  for (const symbol of word) if (!symbols.has(symbol)) return false;
  return true;
}

function* drawingDefects(task: Task, form: DrawingForm, answer: Diagram, notation: Notation): Generator<AnswerDefect> {
  const symbols = new Set(task.alphabet);
  const isWord = ({ read }: Transition): boolean => read.length > 1 && !symbols.has(read);
  // Word labels can hold a million symbols, so only as many faulty ones as can be listed get a closer look.
  const faultyWords = answer.transitions
    .filter((arrow) => isWord(arrow) && !(form.wordLabels && isSpelledWith(symbols, arrow.read)))
    .slice(0, MOST_LISTED + 1);
  const transitions = [...answer.transitions.filter((arrow) => !isWord(arrow)), ...faultyWords];
  const check = form.machine === "dfa" ? checkDfa : checkNfa;
  const checked = check({ ...answer, transitions }, { alphabet: task.alphabet, complete: form.complete, notation });
  if (!checked.ok) yield* checked.defects;
  for (const arrow of form.machine === "nfa" && !form.wordLabels ? faultyWords : []) {
    if (symbolsOf(arrow.read).length < 2) continue;
    const message = `An arrow reads ${quote(arrow.read)}, but here each reads one symbol or ${notation.epsilon}.`;
    yield defect("word-label", message, { arrows: [arrow] });
  }
  if (form.maxStates !== null && answer.states.length > form.maxStates) {
    yield defect(
      "too-many-states",
      `There are ${answer.states.length} states, but at most ${form.maxStates} are allowed.`,
    );
  }
  if (form.setNames) {
    const read = readerFor(task);
    for (const { id, name } of answer.states) {
      if (read(name).length === 0) yield defect("not-a-set", `The name ${notASet(name, task)}`, { states: [id] });
    }
  }
  if (task.machines?.some(({ diagram }) => isCopy(answer, diagram))) {
    const advice = form.sameLanguageAsGiven && !form.minimal ? " Build the DFA, naming its states as sets." : "";
    yield defect("handed-back", `This is the given machine itself, which does not count as an answer.${advice}`);
  }
}

function* setDefects(
  task: Task,
  answer: Diagram,
  cells: readonly { key: string; label: string }[],
): Generator<AnswerDefect> {
  const [field, read] = [fieldReader(answer), readerFor(task)];
  const filled = cells.filter(({ key }) => field(key).trim() !== "");
  if (filled.length === 0) yield NOTHING_YET;
  for (const { key, label } of filled) {
    if (read(field(key)).length === 0)
      yield defect("not-a-set", `${label}: ${notASet(field(key), task)}`, { fields: [key] });
  }
}

function* tableDefects(task: Task, answer: Diagram): Generator<AnswerDefect> {
  const [field, read] = [fieldReader(answer), readerFor(task)];
  const rows = filledRows(field, task.alphabet);
  const cells = rows.flatMap(({ number, set, moves }) => [
    { key: set, label: `Row ${number}` },
    ...moves.map((key, at) => ({ key, label: `Row ${number} on ${task.alphabet[at]}` })),
  ]);
  yield* setDefects(task, answer, cells);
  const rowOf = new Map<string, number>();
  for (const { number, set } of rows) {
    const place = { fields: [set] };
    const readings = new Set(read(field(set)).map((reading) => reading.join()));
    if (field(set).trim() === "") yield defect("unnamed-row", `Row ${number} does not say which set it is for.`, place);
    if (readings.size !== 1) continue;
    const [name] = readings;
    if (rowOf.has(name))
      yield defect("repeated-row", `Row ${number} is for the same set as row ${rowOf.get(name)}.`, place);
    else rowOf.set(name, number);
  }
}

const IN_ANSWER_FIELD = { fields: [ANSWER_FIELD] };

function foreignSymbols(used: readonly string[], { alphabet }: Task): AnswerDefect[] {
  const known = new Set(alphabet);
  const foreign = used.filter((symbol) => !known.has(symbol));
  return foreign.map((symbol) => defect("foreign-symbol", `“${symbol}” is not in the alphabet.`, IN_ANSWER_FIELD));
}

function expressionDefects(task: Task, text: string): AnswerDefect[] {
  const parsed = parseRegex(text);
  return parsed.ok
    ? foreignSymbols(regexAlphabet(parsed.regex), task)
    : [defect("syntax", parsed.error.message, IN_ANSWER_FIELD)];
}

function spellRules({ start, rules }: Grammar): string {
  return JSON.stringify([start, [...new Set(rules.map((rule) => printRule(rule)))].sort()]);
}

function grammarDefects(task: Task, text: string, notation: Notation): AnswerDefect[] {
  const parsed = parseGrammar(text);
  if (!parsed.ok) return [defect("syntax", parsed.error.message, IN_ANSWER_FIELD)];
  const shown = parseGrammar(task.grammar ?? "");
  if (shown.ok && spellRules(shown.grammar) === spellRules(parsed.grammar)) {
    return [
      defect("handed-back", "This is the given grammar itself, which does not count as an answer.", IN_ANSWER_FIELD),
    ];
  }
  const regular = grammarToAutomaton(parsed.grammar);
  if (regular) return foreignSymbols(regular.automaton.alphabet, task);
  return [defect("not-type-3", classifyGrammar(parsed.grammar, notation).reason, IN_ANSWER_FIELD)];
}

function* defectsOf(task: Task, answer: Diagram, notation: Notation): Generator<AnswerDefect> {
  const { form } = task;
  const text = fieldReader(answer)(ANSWER_FIELD);
  switch (form.type) {
    case "drawing":
      return yield* drawingDefects(task, form, answer, notation);
    case "expression":
      return yield* text.trim() === "" ? [NOTHING_YET] : expressionDefects(task, text);
    case "grammar":
      return yield* text.trim() === "" ? [NOTHING_YET] : grammarDefects(task, text, notation);
    case "subset-table":
      return yield* tableDefects(task, answer);
    case "sets":
      return yield* setDefects(task, answer, form.questions);
    case "pairs":
      if (answer.fields.length === 0) yield NOTHING_YET;
      return;
    case "choice":
      if (!form.choices.some(({ value }) => value === text)) yield NOTHING_YET;
      return;
  }
}

/** An answer with any defect is not graded, and uses no attempt. */
export function checkAnswer(task: Task, answer: Diagram, notation: Notation = DEFAULT_NOTATION): AnswerDefect[] {
  const defects: AnswerDefect[] = [];
  for (const found of defectsOf(task, answer, notation)) {
    if (defects.length === MOST_LISTED)
      return [...defects, defect("more", "There are more. Fix these, and check again.")];
    defects.push(found);
  }
  return defects;
}
