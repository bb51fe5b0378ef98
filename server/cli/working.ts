import { done, type Outcome } from "@/lib/automata/budget";
import { checkDfa } from "@/lib/diagram/check";
import type { Automaton } from "@/lib/diagram/types";
import { writeMarkdownTable } from "@/lib/formats/table/write";
import type { Reading } from "@/lib/formats/types";
import type { Step } from "@/lib/steps/construction";
import { eliminationSteps } from "@/lib/steps/elimination";
import { machineToGrammarSteps } from "@/lib/steps/grammar";
import { hopcroftSteps } from "@/lib/steps/minimization";
import { subsetSteps } from "@/lib/steps/subset";
import { thompsonSteps } from "@/lib/steps/thompson";
import type { ConvertOptions } from "./convert";
import { budgetFor } from "./inputs";

/** One construction, told in sentences. */
export interface Stage {
  readonly title: string;
  readonly steps: readonly string[];
  /** The machine that it makes, as a Markdown table. */
  readonly table?: string;
}

export interface Working {
  readonly stages: readonly Stage[];
  /** What the stages arrive at, with the names that they use. */
  readonly automaton: Automaton;
}

interface Told {
  readonly preparation: readonly string[];
  readonly steps: readonly Step[];
  readonly result?: Automaton;
}

function stageOf(title: string, { preparation, steps }: Told, made?: Automaton): Stage {
  return {
    title,
    steps: [...preparation, ...steps.map(({ reason }) => reason)],
    table: made && writeMarkdownTable(made).text,
  };
}

/** Every construction that a conversion goes through, for `--steps`. The machine must be able to run. */
export function showWorking({ automaton: given, expression }: Reading, options: ConvertOptions): Outcome<Working> {
  const budget = budgetFor(options);
  const constructions: [title: string, tell: (automaton: Automaton) => Outcome<Told>][] = [];
  if (expression) constructions.push(["Thompson's construction", () => thompsonSteps(expression, budget)]);
  if (options.determinize || (options.minimize && !checkDfa(given).ok)) {
    constructions.push(["The subset construction", (automaton) => subsetSteps(automaton, budget)]);
  }
  if (options.minimize)
    constructions.push(["Hopcroft's minimization", (automaton) => hopcroftSteps(automaton, budget)]);

  const stages: Stage[] = [];
  let automaton = given;
  for (const [title, tell] of constructions) {
    const told = tell(automaton);
    if (!told.ok) return told;
    automaton = told.value.result ?? automaton;
    stages.push(stageOf(title, told.value, automaton));
  }
  if (options.to === "regex" || options.to === "grammar") {
    const told = (options.to === "regex" ? eliminationSteps : machineToGrammarSteps)(automaton, budget);
    if (!told.ok) return told;
    stages.push(stageOf(options.to === "regex" ? "State elimination" : "A rule for each arrow", told.value));
  }
  return done({ stages, automaton });
}

/** The result goes in a fence marked `powerset`, which is what the reader looks for, so the whole page reads back. */
export function markdownOfWorking(stages: readonly Stage[], result: string): string {
  const sections = stages.map(({ title, steps, table }) =>
    [
      `## ${title}\n`,
      steps.map((step, index) => `${index + 1}. ${step.replace(/\p{Cc}/gu, " ")}\n`).join(""),
      ...(table ? [table] : []),
    ].join("\n"),
  );
  return [...sections, `## Result\n\n\`\`\`powerset\n${result}\`\`\`\n`].join("\n");
}
