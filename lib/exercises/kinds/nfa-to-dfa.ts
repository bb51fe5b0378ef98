import { z } from "zod";
import { APP_BUDGET } from "../../automata/budget.ts";
import type { Nfa } from "../../automata/machine.ts";
import { toAutomaton } from "../../automata/names.ts";
import { type Subsets, subsetConstruction, subsetStates } from "../../automata/subset.ts";
import { diagramSchema } from "../../diagram/schema.ts";
import { type Automaton, EMPTY_DIAGRAM } from "../../diagram/types.ts";
import { gradeDfa } from "../../grading/dfa-answer.ts";
import {
  asModel,
  drawingForm,
  fewestStates,
  hasChoices,
  LARGEST_MODEL,
  minimalDrawing,
  sizeWarnings,
  withoutState,
} from "../drawing.ts";
import { constructionIfAny, constructionOn, languageOf, languageWarnings, shown, soundNfa } from "../machines.ts";
import { ProblemFault, withinBudget } from "../problem-fault.ts";
import { NO_OPTIONS, NO_WORDING, optionsSchema, variantsSchema, wording } from "../spec-parts.ts";
import type { Exercise } from "../types.ts";

const schema = z.object({
  kind: z.literal("nfa-to-dfa"),
  ...wording,
  machine: diagramSchema,
  options: optionsSchema,
  variants: variantsSchema,
});

function emptySetIn({ dfa, members }: Subsets): number {
  return dfa.accepting.findIndex((_, state) => members(state).length === 0);
}

function subsetDrawing(nfa: Nfa, subsets: Subsets, withEmptySet: boolean): Automaton {
  const drawing = toAutomaton(subsets.dfa, subsetStates(nfa, subsets));
  return withEmptySet ? drawing : withoutState(drawing, drawing.states[emptySetIn(subsets)]?.id);
}

export const nfaToDfa: Exercise<z.infer<typeof schema>> = {
  label: "NFA to DFA",
  summary: "Students draw a DFA for a given NFA.",
  schema,
  blank: { kind: "nfa-to-dfa", ...NO_WORDING, machine: EMPTY_DIAGRAM, options: NO_OPTIONS, variants: null },

  pose: ({ machine, options }) => ({
    prompt: "Draw a DFA that accepts the same language as this NFA.",
    alphabet: machine.alphabet,
    machines: [shown("NFA", machine)],
    form: { ...drawingForm("dfa", options), setNames: options.setNames, sameLanguageAsGiven: true },
  }),

  review({ machine, options }) {
    const { complete, minimal, setNames, maxStates } = options;
    const nfa = soundNfa(machine, "the NFA");
    if (setNames) constructionOn(nfa);
    const key = languageOf(nfa);
    const construction = subsetConstruction(nfa, APP_BUDGET);
    const subsets = setNames || construction.ok ? withinBudget(construction) : null;
    const sets = subsets
      ? subsets.dfa.size - (!complete && emptySetIn(subsets) >= 0 ? 1 : 0)
      : Number.POSITIVE_INFINITY;
    const fewest = fewestStates(key, complete);
    const subsetsAreMinimal = subsets?.dfa.size === key.size || sets === fewest;
    if (setNames && minimal && !subsetsAreMinimal) {
      throw new ProblemFault("The subset construction does not give a minimal DFA here. Ask for only one of the two.");
    }
    const warnings = [
      ...languageWarnings(key),
      ...(hasChoices(nfa) ? [] : ["The NFA is already deterministic, so there is nothing to convert."]),
      ...sizeWarnings(setNames ? sets : fewest, options),
    ];
    const room = Math.min(maxStates ?? LARGEST_MODEL, LARGEST_MODEL);
    if (subsets && sets <= room && (!minimal || subsetsAreMinimal)) {
      const withEmptySet = subsets.dfa.size <= (minimal ? Math.min(room, key.size) : room);
      return { warnings, modelAnswer: asModel(subsetDrawing(nfa, subsets, withEmptySet)) };
    }
    return { warnings, modelAnswer: setNames || fewest > room ? null : asModel(minimalDrawing(key, complete)) };
  },

  grade({ machine, options }, answer) {
    const key = languageOf(soundNfa(machine, "the NFA"));
    return gradeDfa({ ...options, key, construction: constructionIfAny(machine) ?? undefined }, answer);
  },
};
