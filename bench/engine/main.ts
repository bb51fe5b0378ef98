/** `npm run bench:engine`: the engine beside its peers, then its scaling, memory and refusals. Prints Markdown. */
import { cpus } from "node:os";
import { nfaOf } from "@/lib/diagram/check";
import { INPUTS, type InputName } from "./inputs";
import { type Measurement, PEER_TIMEOUT_MILLISECONDS } from "./measurement";
import { PEERS } from "./peers";
import { agree, toPlain } from "./plain";
import { measureScript } from "./script";

const RACES: readonly (readonly [InputName, string, number])[] = [
  ["small", "10,000 random NFAs of 4 to 9 states", 10],
  ["nth-16", "The 16th symbol from the end is a", 10],
  ["dfa-100k", "A random DFA of 100,000 states", 5],
  ["thompson", "A Thompson NFA of about 2,000 states, 26 symbols", 5],
];

const REFUSALS: readonly (readonly [InputName, string])[] = [
  ["nth-499", "The 499th symbol from the end is a"],
  ["dense", "500 states, 10,000 arrows, 16 symbols"],
  ["wide", "The same with 256 symbols and ε-arrows"],
  ["long-labels", "256 symbols, 10,000 labels of 100 symbols"],
  ["long-labels-epsilon", "2 symbols, 8,000 such labels, 2,000 ε-arrows"],
];

function powerset(input: InputName, mode: "race" | "scale" | "refuse"): Measurement {
  const attempt = measureScript("run-powerset.ts", [input, mode], 60_000);
  if (typeof attempt === "string") throw new Error(`Powerset on ${input}: ${attempt}.`);
  if (attempt.refusal && mode !== "refuse") throw new Error(`Powerset on ${input}: ${attempt.refusal}`);
  return attempt;
}

function best({ milliseconds }: Measurement): number {
  return Math.min(...milliseconds);
}

function ms(milliseconds: number): string {
  return `${milliseconds.toLocaleString("en-US", { maximumFractionDigits: milliseconds < 10 ? 1 : 0 })} ms`;
}

function row(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function heading(...cells: string[]): void {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

function verdict(target: string, isMet: boolean): string {
  return `${target}: ${isMet ? "met" : "MISSED"}`;
}

function race(input: InputName, title: string, target: number): void {
  const nfas = INPUTS[input]().map(nfaOf);
  const machines = nfas.map(toPlain);
  const ours = powerset(input, "race");
  const attempts = Object.entries(PEERS).map(([name, peer]) => {
    const attempt = peer(machines);
    const agrees = (theirs: Measurement): boolean =>
      nfas.every(({ alphabet }, index) => agree(ours.results[index], theirs.results[index], alphabet));
    if (typeof attempt !== "string" && !agrees(attempt)) throw new Error(`${name} and Powerset disagree on ${input}.`);
    return attempt;
  });
  const finished = attempts.filter((attempt) => typeof attempt !== "string");
  const lead = Math.min(...finished.map(best)) / best(ours);
  row(
    title,
    `${ms(best(ours))} (${ms(ours.milliseconds[0])})`,
    ...attempts.map((attempt) => (typeof attempt === "string" ? attempt : ms(best(attempt)))),
    ...(finished.length > 0
      ? [`${lead.toFixed(1)}×`, verdict(`${target}×`, lead >= target)]
      : ["no peer", `${target}×`]),
  );
}

function scaling(title: string, small: Measurement, large: Measurement, most: number): void {
  const growth = best(large) / best(small);
  row(
    title,
    `${ms(best(small))} to ${ms(best(large))}, ${growth.toFixed(1)}×`,
    verdict(`at most ${most}×`, growth <= most),
  );
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}. Peers time out at ${ms(PEER_TIMEOUT_MILLISECONDS)}.`,
);
heading("Job", "Powerset (first run)", ...Object.keys(PEERS), "Lead", "Target");
for (const [input, title, target] of RACES) race(input, title, target);
console.log("\nEvery peer that finished agrees with Powerset on the language and the number of states.");

heading("Growth", "Measured", "Target");
const million = powerset("nth-20", "scale");
const peak = million.peakMegabytes ?? Number.NaN;
const [small, medium, large] = (["dfa-10k", "dfa-100k", "dfa-1m"] as const).map((input) => powerset(input, "scale"));
scaling("A random DFA, 10,000 to 100,000 states", small, medium, 20);
scaling("A random DFA, 100,000 to 1,000,000 states", medium, large, 20);
scaling("2^17 to 2^20 subset states", powerset("nth-17", "scale"), million, 16);
row("Peak memory of the process, 2^20 subset states", `${peak.toFixed(0)} MB`, verdict("500 MB", peak <= 500));

heading("Phases", "Check and look up ids", "Determinize", "Number breadth first", "Minimize");
for (const input of ["dfa-100k", "dfa-1m", "nth-17", "nth-20"] satisfies InputName[]) {
  const phases = measureScript("run-phases.ts", [input], 60_000);
  row(input, ...(typeof phases === "string" ? [phases] : phases.milliseconds.map(ms)));
}

heading("Refused under the app's budget", "First run", "Peak memory", "Limit named", "Target");
for (const [input, title] of REFUSALS) {
  const refused = powerset(input, "refuse");
  const limit = refused.refusal?.match(/limit of (.+)\./)?.[1];
  const isMet = limit !== undefined && best(refused) < 1_000;
  row(
    title,
    ms(best(refused)),
    `${refused.peakMegabytes?.toFixed(0)} MB`,
    limit ?? "not refused",
    verdict("1 s", isMet),
  );
}
