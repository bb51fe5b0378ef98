import { APP_BUDGET } from "../../automata/budget.ts";
import { classifyGrammar } from "../../grammar/classify.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { printGrammar, printRule } from "../../grammar/print.ts";
import { grammarWords } from "../../grammar/words.ts";
import { type Notation, showWord } from "../../notation.ts";
import { grammarToMachineSteps, machineToGrammarSteps } from "../../steps/grammar.ts";
import { countOf } from "../../text/count.ts";
import { type Inputs, must } from "../inputs.ts";
import type { LinesPanel, Slide, Telling } from "../lesson.ts";
import { active, added, askStates, frameOf, growing, list, still } from "../panels.ts";
import { askChange } from "./building.ts";

const TYPES = ["Type 0 (unrestricted)", "Type 1 (context-sensitive)", "Type 2 (context-free)", "Type 3 (regular)"];
const ENOUGH_WORDS = 20;
const LONGEST_LISTED = 12;

export function rulesOf({ rules }: Grammar, notation: Notation): string[] {
  return rules.map((rule) => printRule(rule, notation));
}

function firstWords(grammar: Grammar, notation: Notation): { reason: string; words: string[] } {
  let found = {
    reason: "The search for this grammar's words does not end within the limit, so none is listed.",
    words: [] as string[],
  };
  for (let length = 0; length <= LONGEST_LISTED && found.words.length < ENOUGH_WORDS; length++) {
    const words = grammarWords(grammar, length, APP_BUDGET);
    if (!words.ok) break;
    found = {
      reason: `The grammar derives ${countOf(words.value.length, "word")} of at most ${countOf(length, "symbol")}.`,
      words: words.value.map((word) => showWord(word, notation)),
    };
  }
  return found;
}

export function tellGrammarType(inputs: Inputs): Telling {
  const grammar = inputs.grammar();
  const { type, reason, culprits } = classifyGrammar(grammar, inputs.notation);
  const rules = rulesOf(grammar, inputs.notation);
  const listing = firstWords(grammar, inputs.notation);
  const options = TYPES.map((name) => ({ id: name, name }));
  const question = askStates("Which is the most restricted type that this grammar has?", options, [TYPES[type]]);
  const words: LinesPanel = { ...list("First words", listing.words), look: "words" };
  const unseen = [{ ...words, shown: 0 }];
  return {
    notes: [],
    opening: { main: [list("Rules", rules)], aside: unseen },
    slides: [
      { reason, detail: TYPES[type], question, main: [list("Rules", rules, culprits)], aside: unseen },
      { reason: listing.reason, main: [list("Rules", rules)], aside: [words] },
    ],
    finding: { summary: `The grammar is ${TYPES[type]}.` },
  };
}

export function tellGrammarToMachine(inputs: Inputs): Telling {
  const grammar = inputs.grammar();
  const outcome = grammarToMachineSteps(grammar, APP_BUDGET, inputs.notation);
  if (!outcome) throw inputs.notRegular(grammar);
  const made = must(outcome);
  const frame = frameOf(made.result);
  const picture = growing("NFA", made, frame);
  const rules = rulesOf(grammar, inputs.notation);
  const slides = made.steps.map((step, index): Slide => {
    const question = askChange(made, index, inputs.notation);
    return {
      reason: step.reason,
      question: question && { ...question, prompt: `Next is ${rules[step.rule ?? 0]}. ${question.prompt}` },
      main: [picture(index + 1, added(step), active(step.focus))],
      aside: [list("Rules", rules, step.rule === null ? [] : [step.rule])],
    };
  });
  return {
    notes: [],
    opening: { main: [picture(0)], aside: [list("Rules", rules)] },
    slides,
    finding: { machine: frame ?? made.result },
  };
}

export function tellMachineToGrammar(inputs: Inputs): Telling {
  const { preparation, source, steps, grammar } = must(
    machineToGrammarSteps(inputs.machine(), APP_BUDGET, inputs.notation),
  );
  const picture = still("Machine", source, frameOf(source, inputs.machine()));
  const rules = rulesOf(grammar, inputs.notation);
  return {
    notes: preparation,
    opening: { main: [picture()], aside: [list("Rules", rules, [], 0)] },
    slides: steps.map(({ reason, focus, written }) => ({
      reason,
      main: [picture(active(focus))],
      aside: [list("Rules", rules, [written - 1], written)],
    })),
    finding: {
      summary: `A Type 3 grammar of ${countOf(rules.length, "rule")}.`,
      source: { type: "grammar", text: printGrammar(grammar, inputs.notation) },
    },
  };
}
