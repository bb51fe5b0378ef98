import { done, type Outcome } from "@/lib/automata/budget";
import { minimalDfa } from "@/lib/automata/hopcroft";
import type { Nfa } from "@/lib/automata/machine";
import { toAutomaton } from "@/lib/automata/names";
import { subsetConstruction, subsetStates } from "@/lib/automata/subset";
import type { Automaton } from "@/lib/diagram/types";
import { jsonFormOf } from "@/lib/formats/json";
import { WRITABLE_FORMATS, writeMachine } from "@/lib/formats/write";
import { budgetFor, type CommonOptions, contentOf, loadMachine, overBudgetMessage, runnableOf } from "./inputs";
import { printJson, printWarnings, refuse } from "./output";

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

  let { automaton } = loaded.value;
  if (options.determinize || options.minimize) {
    const runnable = runnableOf(loaded.value);
    if (!runnable.ok) return fail(runnable.error);
    const constructed = construct(runnable.value.nfa, options);
    if (!constructed.ok) return fail(overBudgetMessage(constructed));
    automaton = constructed.value;
  }
  const written = await writeMachine(automaton, format, { maxStates: options.maxStates });
  if (!written.ok) return fail(written.error);

  const { text } = written.value;
  const warnings = [...loaded.value.warnings, ...written.value.warnings];
  if (options.json) {
    // As the JSON form, the line is itself a machine that reads back.
    return printJson({
      file,
      to: format.id,
      ...(format.id === "json" ? jsonFormOf(automaton) : { result: text }),
      warnings,
    });
  }
  printWarnings(file, warnings);
  process.stdout.write(text);
}

function construct(nfa: Nfa, options: ConvertOptions): Outcome<Automaton> {
  if (options.minimize) {
    const minimal = minimalDfa(nfa, budgetFor(options));
    return minimal.ok ? done(toAutomaton(minimal.value)) : minimal;
  }
  const subsets = subsetConstruction(nfa, budgetFor(options));
  return subsets.ok ? done(toAutomaton(subsets.value.dfa, subsetStates(nfa, subsets.value))) : subsets;
}
