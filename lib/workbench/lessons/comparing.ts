import { APP_BUDGET } from "../../automata/budget.ts";
import { compareMachines, type Difference } from "../../automata/equivalence.ts";
import { toDfa } from "../../automata/subset.ts";
import { compareWords } from "../../automata/symbols.ts";
import { nfaOf } from "../../diagram/check.ts";
import { classifyGrammar } from "../../grammar/classify.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { compareUpTo, grammarWords } from "../../grammar/words.ts";
import { type Notation, showWord } from "../../notation.ts";
import { runSteps } from "../../steps/run.ts";
import { type Inputs, must } from "../inputs.ts";
import type { Slide, Telling } from "../lesson.ts";
import { active, askStates, frameOf, list, still } from "../panels.ts";
import { rulesOf } from "./grammars.ts";

const SIDES = ["First", "Second"];
const LONGEST_COMPARED = 8;
export const EQUAL = "They are equal: both have exactly the same words.";

export function verdictOn({ word, acceptedBy }: Difference, notation: Notation): string {
  return `They differ: ${showWord(word, notation)} is a shortest word that only one has, and it is in the ${acceptedBy === "left" ? "first" : "second"}.`;
}

function boundedDifference(inputs: Inputs, grammars: readonly (Grammar | null)[]): Difference | null {
  const [left, right] = grammars;
  const only = left && right ? null : (left ?? right);
  if (only) {
    const dfa = must(toDfa(nfaOf(inputs.machine(left ? inputs.job.second : inputs.job.first)), APP_BUDGET));
    const { difference } = must(compareUpTo(only, dfa, LONGEST_COMPARED, APP_BUDGET));
    if (!difference || left) return difference;
    return { ...difference, acceptedBy: difference.acceptedBy === "left" ? "right" : "left" };
  }
  const [first, second] = grammars.map(
    (grammar) => new Set(grammar && must(grammarWords(grammar, LONGEST_COMPARED, APP_BUDGET))),
  );
  const word = [...first, ...second]
    .filter((candidate) => first.has(candidate) !== second.has(candidate))
    .sort(compareWords)
    .at(0);
  return word === undefined ? null : { word, acceptedBy: first.has(word) ? "left" : "right" };
}

/** A grammar below Type 3 has no machine, and equality with it cannot be decided. */
function tellBounded(inputs: Inputs, grammars: readonly (Grammar | null)[]): Telling {
  const difference = boundedDifference(inputs, grammars);
  const sources = [inputs.job.first, inputs.job.second];
  const main = grammars.map((grammar, side) =>
    grammar
      ? list(SIDES[side], rulesOf(grammar, inputs.notation))
      : still(SIDES[side], inputs.machine(sources[side]))(),
  );
  const summary = difference
    ? verdictOn(difference, inputs.notation)
    : `They agree on every word of at most ${LONGEST_COMPARED} symbols. Nothing is known of longer words.`;
  return {
    notes: [`A grammar that is not Type 3 can only be compared word by word, here up to ${LONGEST_COMPARED} symbols.`],
    opening: { main, aside: [] },
    slides: [{ reason: summary, main, aside: [] }],
    finding: { summary },
  };
}

export function tellComparison(inputs: Inputs): Telling {
  const { job, notation } = inputs;
  const grammars = [job.first, job.second].map((source) => {
    const grammar = source.type === "grammar" ? inputs.grammar(source) : null;
    return grammar && classifyGrammar(grammar).type < 3 ? grammar : null;
  });
  if (grammars.some(Boolean)) return tellBounded(inputs, grammars);

  const machines = inputs.both();
  const difference = must(compareMachines(nfaOf(machines[0]), nfaOf(machines[1]), APP_BUDGET));
  const runs = machines.map((machine) => must(runSteps(machine, difference?.word ?? "", APP_BUDGET, notation)));
  const pictures = runs.map(({ source }, side) => still(SIDES[side], source, frameOf(source, machines[side])));
  const opening = { main: pictures.map((picture) => picture()), aside: [] };
  if (!difference) {
    const summary = EQUAL;
    return { notes: [], opening, slides: [{ ...opening, reason: summary }], finding: { summary } };
  }
  const summary = verdictOn(difference, notation);
  const { symbols } = runs[0];
  const question = askStates(
    `Which of the two accepts ${showWord(difference.word, notation)}?`,
    SIDES.map((name) => ({ id: name, name })),
    [SIDES[difference.acceptedBy === "left" ? 0 : 1]],
  );
  const played = runs[0].steps.map(
    ({ level, reason }, index): Slide => ({
      reason: `First: ${reason}`,
      detail: `Second: ${runs[1].steps[index].reason}`,
      main: pictures.map((picture, side) => picture(active(runs[side].steps[index].focus))),
      aside: [],
      tape: { symbols, read: level },
    }),
  );
  const tape = { symbols, read: 0 };
  return {
    notes: [],
    opening,
    slides: [{ ...opening, reason: summary, question, tape }, ...played],
    finding: { summary },
  };
}
