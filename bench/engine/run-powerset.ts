/** Measures one input in a process of its own: `run-powerset.ts INPUT race|scale|refuse`. */
import { APP_BUDGET, COMMAND_LINE_BUDGET } from "@/lib/automata/budget";
import { minimalDfa } from "@/lib/automata/hopcroft";
import { nfaOf } from "@/lib/diagram/check";
import { INPUTS, type InputName } from "./inputs";
import { type Measurement, MOST_RUNS, repeat } from "./measurement";
import { toPlain } from "./plain";

const [name, mode] = process.argv.slice(2);
const automata = INPUTS[name as InputName]();
const budget = mode === "refuse" ? APP_BUDGET : COMMAND_LINE_BUDGET;
const runs = mode === "refuse" ? 1 : MOST_RUNS;
const { milliseconds, result } = repeat(() => automata.map((automaton) => minimalDfa(nfaOf(automaton), budget)), runs);

const measurement: Measurement = {
  milliseconds,
  peakMegabytes: process.resourceUsage().maxRSS / 1024,
  refusal: result.find((outcome) => !outcome.ok)?.message,
  results: result.flatMap((outcome) => (outcome.ok && mode === "race" ? [toPlain(outcome.value)] : [])),
};
console.log(JSON.stringify(measurement));
