import { z } from "zod";
import { budgetOf } from "../../automata/budget.ts";
import { subsetConstruction } from "../../automata/subset.ts";
import { sortAlphabet } from "../../automata/symbols.ts";
import { diagramSchema } from "../../diagram/schema.ts";
import { type Diagram, EMPTY_DIAGRAM } from "../../diagram/types.ts";
import { cellFinding, gradeCells } from "../../grading/cells.ts";
import type { Construction } from "../../grading/construction.ts";
import type { Misconception } from "../../grading/grade.ts";
import { pickReading, type StateSet, sameSet } from "../../grading/set-names.ts";
import { hasChoices } from "../drawing.ts";
import {
  type FieldReader,
  fieldReader,
  filledRows,
  TABLE_LIMITS,
  type TableRow,
  TICK,
  tableRow,
  typedAnswer,
} from "../fields.ts";
import { constructionOn, languageOf, languageWarnings, shown, soundNfa } from "../machines.ts";
import { ProblemFault } from "../problem-fault.ts";
import { NO_WORDING, variantsSchema, wording } from "../spec-parts.ts";
import type { Exercise } from "../types.ts";

const COMFORTABLE_ROWS = 20;

const schema = z.object({
  kind: z.literal("subset-table"),
  ...wording,
  machine: diagramSchema,
  variants: variantsSchema,
});

function prepare(machine: Diagram): { construction: Construction; reachable: StateSet[] } {
  const nfa = soundNfa(machine, "the NFA");
  const { rows, symbols, states } = TABLE_LIMITS;
  if (nfa.alphabet.length > symbols || nfa.states.length > states) {
    throw new ProblemFault(`A subset table is for an NFA of at most ${states} states and ${symbols} symbols.`);
  }
  const construction = constructionOn(nfa);
  const subsets = subsetConstruction(nfa, budgetOf(rows));
  if (!subsets.ok) throw new ProblemFault(`The subset table would have more than the limit of ${rows} rows.`, true);
  return { construction, reachable: Array.from(subsets.value.dfa.accepting, (_, row) => subsets.value.members(row)) };
}

interface MarkedRow {
  readonly mistakes: Misconception[];
  /** The sets that its cells name, each with whether that cell is right. */
  readonly leadsTo: { set: StateSet; field: string; isRight: boolean }[];
}

/** From the set that the row is named, so that a slip above is not counted again here. An empty cell is ∅. */
function markRow(construction: Construction, field: FieldReader, row: TableRow, set: StateSet): MarkedRow {
  const marked: MarkedRow = { mistakes: [], leadsTo: [] };
  const name = construction.show(set);
  for (const [at, key] of row.moves.entries()) {
    const symbol = construction.nfa.alphabet[at];
    const expected = construction.step(set, symbol);
    const written = pickReading(construction.read(field(key)), expected) ?? [];
    const isRight = sameSet(written, expected);
    marked.leadsTo.push({ set: written, field: key, isRight });
    if (isRight) continue;
    const { kind, why } = construction.diagnoseMove(set, symbol, written, expected);
    const fix = `From ${name} on ${symbol} the NFA reaches ${construction.show(expected)}, not ${construction.show(written)}.`;
    marked.mistakes.push(cellFinding(kind, key, `Look again at ${name} on ${symbol}.`, fix + why));
  }
  if ((field(row.accepting) !== "") !== construction.accepts(set)) {
    const { kind, why } = construction.diagnoseMark(set);
    marked.mistakes.push(cellFinding(kind, row.accepting, `Look again at whether ${name} accepts.`, why));
  }
  return marked;
}

export const subsetTable: Exercise<z.infer<typeof schema>> = {
  label: "Subset table",
  summary: "Students fill in the subset construction's table, which is marked cell by cell.",
  schema,
  blank: { kind: "subset-table", ...NO_WORDING, machine: EMPTY_DIAGRAM, variants: null },

  pose: ({ machine }) => ({
    prompt: "Fill in the subset table for this NFA: the start set first, then a row for each set that is reached.",
    alphabet: sortAlphabet(machine.alphabet),
    machines: [shown("NFA", machine)],
    form: { type: "subset-table" },
  }),

  review({ machine }) {
    const { construction, reachable } = prepare(machine);
    const { nfa } = construction;
    const fields = reachable.flatMap((set, at) => {
      const row = tableRow(at + 1, nfa.alphabet);
      return [
        { key: row.set, text: construction.show(set) },
        ...row.moves.map((key, symbol) => ({
          key,
          text: construction.show(construction.step(set, nfa.alphabet[symbol])),
        })),
        { key: row.accepting, text: construction.accepts(set) ? TICK : "" },
      ];
    });
    const warnings = [
      ...languageWarnings(languageOf(nfa)),
      ...(hasChoices(nfa) ? [] : ["The NFA is already deterministic, so every set has at most one member."]),
      ...(reachable.length > COMFORTABLE_ROWS ? [`The table is long: it has ${reachable.length} rows.`] : []),
    ];
    return { warnings, modelAnswer: typedAnswer(fields) };
  },

  grade({ machine }, answer) {
    const { construction, reachable } = prepare(machine);
    const { alphabet } = construction.nfa;
    const field = fieldReader(answer);
    const isReachable = (set: StateSet): boolean => reachable.some((other) => sameSet(other, set));
    const rows = new Map<string, MarkedRow>();
    const mistakes: Misconception[] = [];
    // Rows earn marks if they belong in the table, or follow from the student's own earlier cells.
    const counted = new Set<string>();
    let right = 0;

    for (const row of filledRows(field, alphabet)) {
      const readings = construction.read(field(row.set));
      const isFirst = rows.size === 0;
      const unused = readings.find((set) => isReachable(set) && !rows.has(set.join()));
      const set = (isFirst ? pickReading(readings, construction.start) : (unused ?? readings.at(0))) ?? [];
      if (isFirst && !sameSet(set, construction.start)) {
        const { kind, why } = construction.diagnoseStart(set);
        const fix = `The NFA starts in ${construction.show(construction.start)}, not ${construction.show(set)}.${why}`;
        mistakes.push(cellFinding(kind, row.set, "Look again at the start set, in the first row.", fix));
        right--;
      }
      if (isFirst || isReachable(set)) counted.add(set.join());
      const marked = markRow(construction, field, row, set);
      mistakes.push(...marked.mistakes);
      if (!rows.has(set.join())) rows.set(set.join(), marked);
    }

    const cellsPerRow = alphabet.length + 2;
    const reported = new Set<string>();
    let rowsMarked = 0;
    for (const name of counted) {
      const row = rows.get(name);
      if (!row || name === "") continue;
      rowsMarked++;
      right += cellsPerRow - row.mistakes.length;
      for (const { set, field: key, isRight } of row.leadsTo) {
        counted.add(set.join());
        if (!isRight || set.length === 0 || rows.has(set.join()) || reported.has(set.join())) continue;
        reported.add(set.join());
        const fix = `${construction.show(set)} is reached, so it needs a row of its own.`;
        mistakes.push(cellFinding("missing-row", key, "The table is not finished.", fix));
      }
    }
    const total = cellsPerRow * Math.max(rowsMarked + reported.size, reachable.filter((set) => set.length > 0).length);
    return gradeCells({ mistakes, right, total, blind: 0 });
  },
};
