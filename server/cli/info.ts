import { minimalDfa } from "@/lib/automata/hopcroft";
import { isComplete } from "@/lib/automata/machine";
import { sortAlphabet } from "@/lib/automata/symbols";
import { countWords, shortestWord } from "@/lib/automata/words";
import { checkDfa, checkNfa } from "@/lib/diagram/check";
import type { Defect } from "@/lib/diagram/types";
import { joinLabel } from "@/lib/formats/labels";
import type { MachineFile } from "@/lib/formats/read";
import { budgetFor, type CommonOptions, contentOf, loadMachine, overBudgetMessage } from "./inputs";
import { EXIT, printJson, printLine, raiseExitStatus, refuse, showWord } from "./output";

const LONGEST_COUNTED = 8;

interface Drawn {
  readonly format: string;
  readonly states: number;
  readonly alphabet: readonly string[];
  readonly deterministic: boolean;
  readonly complete: boolean;
  readonly warnings: readonly string[];
}

type Language =
  | { readonly minimalStates: number; readonly shortest: string | null; readonly counts: readonly bigint[] }
  | { readonly defects: readonly Defect[] }
  | { readonly error: string };

export async function info(files: readonly string[], options: CommonOptions): Promise<void> {
  for (const file of files) {
    const loaded = await loadMachine(() => contentOf(file), options);
    if (!loaded.ok) {
      refuse({ file, error: loaded.error }, options.json);
      continue;
    }
    const facts = { ...describeDrawing(loaded.value), ...describeLanguage(loaded.value, options) };
    if ("error" in facts) raiseExitStatus(EXIT.refused);
    if (options.json) printJson({ file, ...facts });
    else printFacts(`${file} (${loaded.value.format.title})`, facts);
  }
}

function describeDrawing({ automaton, format, warnings }: MachineFile): Drawn {
  // A draft's arrows can be deterministic even before it has a start.
  const dfa = checkDfa({ ...automaton, start: automaton.start ?? automaton.states[0]?.id ?? null });
  return {
    format: format.id,
    states: automaton.states.length,
    alphabet: sortAlphabet(automaton.alphabet),
    deterministic: dfa.ok,
    complete: dfa.ok && isComplete(dfa.machine),
    warnings,
  };
}

function describeLanguage({ automaton }: MachineFile, options: CommonOptions): Language {
  const checked = checkNfa(automaton);
  if (!checked.ok) return { defects: checked.defects };
  const minimal = minimalDfa(checked.machine, budgetFor(options));
  if (!minimal.ok) return { error: overBudgetMessage(minimal) };
  const dfa = minimal.value;
  return { minimalStates: dfa.size, shortest: shortestWord(dfa), counts: countWords(dfa, LONGEST_COUNTED) };
}

function printFacts(heading: string, facts: Drawn & Language): void {
  const row = (label: string, value: string, style?: "yellow" | "red"): void =>
    printLine(`  ${label.padEnd(15)}${value}`, style);
  const kind = facts.deterministic
    ? `deterministic, ${facts.complete ? "complete" : "with arrows missing"}`
    : "nondeterministic";
  printLine(heading, "bold");
  row("States", `${facts.states.toLocaleString("en-US")} (${kind})`);
  row("Alphabet", `{${joinLabel(facts.alphabet)}}`);
  if ("error" in facts) row("Too large", facts.error, "red");
  else if ("defects" in facts) for (const { message } of facts.defects) row("Cannot run", message, "red");
  else {
    row("Minimal DFA", `${facts.minimalStates.toLocaleString("en-US")} (states, a dead one counted)`);
    row("Shortest word", facts.shortest === null ? "none: the language is empty" : showWord(facts.shortest));
    row(`Length 0 to ${LONGEST_COUNTED}`, `${facts.counts.join(", ")} (accepted words)`);
  }
  for (const warning of facts.warnings) row("Note", warning, "yellow");
}
