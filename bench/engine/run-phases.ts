/** Times the phases of one job apart: `run-phases.ts INPUT`. Its milliseconds are the best of each, in order. */
import { COMMAND_LINE_BUDGET } from "@/lib/automata/budget";
import { canonical } from "@/lib/automata/canonical";
import { minimize } from "@/lib/automata/hopcroft";
import { toDfa } from "@/lib/automata/subset";
import { nfaOf } from "@/lib/diagram/check";
import { INPUTS, type InputName } from "./inputs";
import { type Measurement, repeat } from "./measurement";

const [automaton] = INPUTS[process.argv[2] as InputName]();
const checked = repeat(() => nfaOf(automaton));
const determinized = repeat(() => {
  const dfa = toDfa(checked.result, COMMAND_LINE_BUDGET);
  if (!dfa.ok) throw new Error(dfa.message);
  return dfa.value;
});
const numbered = repeat(() => canonical(determinized.result));
const minimized = repeat(() => minimize(numbered.result));

const phases = [checked, determinized, numbered, minimized];
const measurement: Measurement = { milliseconds: phases.map((phase) => Math.min(...phase.milliseconds)), results: [] };
console.log(JSON.stringify(measurement));
