import { done, type Outcome } from "@/lib/automata/budget";
import { minimalDfa } from "@/lib/automata/hopcroft";
import type { Nfa } from "@/lib/automata/machine";
import { toAutomaton } from "@/lib/automata/names";
import { subsetConstruction, subsetStates } from "@/lib/automata/subset";
import { jsonFormOf } from "@/lib/formats/json";
import { WRITABLE_FORMATS, writeMachine } from "@/lib/formats/write";
import { budgetFor, type CommonOptions, contentOf, loadMachine, overBudgetMessage, runnableOf } from "./inputs";
import { printJson, printWarnings, refuse } from "./output";
import { markdownOfWorking, showWorking, type Working } from "./working";

export interface ConvertOptions extends CommonOptions {
  readonly to: string;
  readonly determinize?: boolean;
  readonly minimize?: boolean;
  readonly steps?: boolean;
}

export async function convert(file: string, options: ConvertOptions): Promise<void> {
  const fail = (error: string): void => refuse({ file, error }, options.json);
  const format = WRITABLE_FORMATS.find(({ id }) => id === options.to);
  if (!format) return fail(`There is no format called ${options.to}.`);
  const loaded = await loadMachine(() => contentOf(file), options);
  if (!loaded.ok) return fail(loaded.error);

  // A draft can change format, but nothing can be worked out from it.
  let working: Working = { stages: [], automaton: loaded.value.automaton };
  if (options.determinize || options.minimize || options.steps) {
    const runnable = runnableOf(loaded.value);
    if (!runnable.ok) return fail(runnable.error);
    const worked = options.steps ? showWorking(loaded.value, options) : construct(runnable.value.nfa, options);
    if (!worked.ok) return fail(overBudgetMessage(worked));
    working = worked.value;
  }
  const { stages, automaton } = working;
  const written = await writeMachine(automaton, format, { maxStates: options.maxStates });
  if (!written.ok) return fail(written.error);

  const { text } = written.value;
  const warnings = [...loaded.value.warnings, ...written.value.warnings];
  if (options.steps && stages.length === 0)
    warnings.push("There are no steps to show without --determinize or --minimize.");
  if (options.json) {
    // In the JSON form, the line is itself a machine that reads back.
    const result = format.id === "json" ? jsonFormOf(automaton) : { result: text };
    return printJson({ file, to: format.id, ...result, steps: options.steps && stages, warnings });
  }
  printWarnings(file, warnings);
  process.stdout.write(stages.length > 0 ? markdownOfWorking(stages, text) : text);
}

function construct(nfa: Nfa, options: ConvertOptions): Outcome<Working> {
  if (options.minimize) {
    const minimal = minimalDfa(nfa, budgetFor(options));
    return minimal.ok ? done({ stages: [], automaton: toAutomaton(minimal.value) }) : minimal;
  }
  const subsets = subsetConstruction(nfa, budgetFor(options));
  if (!subsets.ok) return subsets;
  return done({ stages: [], automaton: toAutomaton(subsets.value.dfa, subsetStates(nfa, subsets.value)) });
}
