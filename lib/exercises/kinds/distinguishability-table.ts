import { z } from "zod";
import { APP_BUDGET } from "../../automata/budget.ts";
import { fillTable } from "../../automata/table-filling.ts";
import { diagramSchema } from "../../diagram/schema.ts";
import { type Diagram, EMPTY_DIAGRAM } from "../../diagram/types.ts";
import { cellFinding, gradeCells } from "../../grading/cells.ts";
import { fieldReader, pairField, statesByName, TABLE_LIMITS, TICK, typedAnswer } from "../fields.ts";
import { shown, soundDfa } from "../machines.ts";
import { ProblemFault, withinBudget } from "../problem-fault.ts";
import { NO_WORDING, variantsSchema, wording } from "../spec-parts.ts";
import type { Exercise } from "../types.ts";

const schema = z.object({
  kind: z.literal("distinguishability-table"),
  ...wording,
  machine: diagramSchema,
  variants: variantsSchema,
});

interface Pair {
  readonly key: string;
  readonly names: string;
  /** The first word that tells the two apart, or null. */
  readonly word: string | null;
}

function pairsOf(machine: Diagram): Pair[] {
  const dfa = soundDfa(machine, "the DFA");
  if (dfa.size > TABLE_LIMITS.states)
    throw new ProblemFault(`The table is for a DFA of at most ${TABLE_LIMITS.states} states.`);
  const { word } = withinBudget(fillTable(dfa, APP_BUDGET));
  const listed = statesByName(machine).map((state) => ({ ...state, number: dfa.states.indexOf(state) }));
  return listed.flatMap((later, at) =>
    listed.slice(0, at).map((earlier) => ({
      key: pairField(earlier, later),
      names: `${earlier.name} and ${later.name}`,
      word: word(earlier.number, later.number),
    })),
  );
}

export const distinguishabilityTable: Exercise<z.infer<typeof schema>> = {
  label: "Distinguishability table",
  summary: "Students mark each pair of a given DFA's states that some word tells apart.",
  schema,
  blank: { kind: "distinguishability-table", ...NO_WORDING, machine: EMPTY_DIAGRAM, variants: null },

  pose: ({ machine }) => ({
    prompt: "Mark each pair of this DFA's states that some word tells apart. Leave equivalent pairs unmarked.",
    alphabet: machine.alphabet,
    machines: [shown("DFA", machine)],
    form: { type: "pairs" },
  }),

  review({ machine }) {
    const pairs = pairsOf(machine);
    if (new Set(machine.states.map(({ name }) => name.trim())).size < machine.states.length) {
      throw new ProblemFault("Two states have the same name, so their rows of the table would look alike.");
    }
    const apart = pairs.filter(({ word }) => word !== null);
    if (apart.length === 0) throw new ProblemFault("No word tells any two states apart, so there is nothing to mark.");
    return {
      warnings: apart.length < pairs.length ? [] : ["No two states are equivalent, so marking every pair is right."],
      modelAnswer: typedAnswer(apart.map(({ key }) => ({ key, text: TICK }))),
    };
  },

  grade({ machine }, answer) {
    const field = fieldReader(answer);
    const pairs = pairsOf(machine);
    const mistakes = pairs.flatMap(({ key, names, word }) => {
      if ((field(key) !== "") === (word !== null)) return [];
      const hint = `Look again at ${names}.`;
      if (word === null) return [cellFinding("pair-extra", key, hint, `No word tells ${names} apart.`)];
      const fix = word === "" ? `Just one of ${names} accepts.` : `The word ${word} tells ${names} apart.`;
      return [cellFinding("pair-unmarked", key, hint, fix)];
    });
    const total = pairs.length;
    const apart = pairs.filter(({ word }) => word !== null).length;
    // Where marking everything is right, there is no better answer to measure against.
    const blind = apart === total ? 0 : Math.max(apart, total - apart);
    return gradeCells({ mistakes, right: total - mistakes.length, total, blind });
  },
};
