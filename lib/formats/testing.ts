/** What the tests of the formats share. Every file in examples/formats/ holds the one language, `SAMPLE`. */
import { expect } from "vitest";
import { APP_BUDGET } from "../automata/budget.ts";
import { compareMachines } from "../automata/equivalence.ts";
import { sketch, unwrap } from "../automata/testing.ts";
import { nfaOf } from "../diagram/check.ts";
import type { Automaton } from "../diagram/types.ts";
import { type MachineFile, readMachine } from "./read.ts";
import type { ReadOptions } from "./types.ts";

export const SAMPLE = sketch(["q0 a q0", "q0 a q1", "q1 b q1", "q1 _ q2", "q2 a q0", "q2 b q0"], ["q2"]);

export async function opened(input: Uint8Array | string, options?: ReadOptions): Promise<MachineFile> {
  const outcome = await readMachine(input, options);
  if (!outcome.ok) throw new Error(`${outcome.error}\n${input}`);
  return outcome.value;
}

export async function refusalOf(input: Uint8Array | string): Promise<string> {
  const outcome = await readMachine(input);
  if (outcome.ok) throw new Error(`Opened as ${outcome.value.format.id}: ${JSON.stringify(outcome.value.automaton)}`);
  return outcome.error;
}

export function expectSameLanguage(actual: Automaton, expected: Automaton): void {
  expect(unwrap(compareMachines(nfaOf(actual), nfaOf(expected), APP_BUDGET))).toBeNull();
}

/** Some of the sample's arrows add nothing to its language, so they are counted as well. */
export function expectSample(automaton: Automaton): void {
  expectSameLanguage(automaton, SAMPLE);
  expect(automaton.states).toHaveLength(3);
  expect(automaton.transitions.map(({ read }) => read).sort()).toEqual(["", "a", "a", "a", "b", "b"]);
}

export function readsOf({ automaton }: MachineFile): string[] {
  return automaton.transitions.map(({ read }) => read);
}
