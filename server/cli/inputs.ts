import { readFileSync } from "node:fs";
import { type Budget, budgetOf, type OverBudget } from "@/lib/automata/budget";
import type { Nfa } from "@/lib/automata/machine";
import { checkNfa } from "@/lib/diagram/check";
import { type MachineFile, readMachine } from "@/lib/formats/read";
import type { ReadOptions } from "@/lib/formats/types";
import { cannotRun } from "@/lib/formats/wording";
import type { Outcome } from "@/lib/outcome";

export interface CommonOptions extends ReadOptions {
  readonly json?: boolean;
  readonly maxStates: number;
}

export function budgetFor({ maxStates }: CommonOptions): Budget {
  return budgetOf(maxStates);
}

export const RAISE_THE_LIMIT = "Raise the limit with --max-states.";

export function overBudgetMessage({ message }: OverBudget): string {
  return `${message} ${RAISE_THE_LIMIT}`;
}

const FILE_ERRORS = new Map([
  ["ENOENT", "There is no such file. For a regular expression, write re:EXPRESSION."],
  ["EISDIR", "This is a folder, not a file."],
  ["EACCES", "Permission to read this file is denied."],
]);

export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return FILE_ERRORS.get("code" in error ? String(error.code) : "") ?? error.message;
}

/** What an argument stands for: an expression, standard input for `-`, or a file. */
export function contentOf(argument: string): Uint8Array | string {
  return argument.startsWith("re:") ? argument : readFileSync(argument === "-" ? 0 : argument);
}

/** Never throws, so that one bad input cannot stop the rest. */
export async function loadMachine(
  read: () => Uint8Array | string,
  options: ReadOptions,
): Promise<Outcome<MachineFile>> {
  try {
    return await readMachine(read(), options);
  } catch (error) {
    return { ok: false, error: describeError(error) };
  }
}

export interface Runnable extends MachineFile {
  readonly nfa: Nfa;
}

/** For commands that need a language, a draft is as unusable as an unreadable file. */
export async function loadRunnable(argument: string, options: ReadOptions): Promise<Outcome<Runnable>> {
  const loaded = await loadMachine(() => contentOf(argument), options);
  return loaded.ok ? runnableOf(loaded.value) : loaded;
}

export function runnableOf(file: MachineFile): Outcome<Runnable> {
  const checked = checkNfa(file.automaton);
  if (checked.ok) return { ok: true, value: { ...file, nfa: checked.machine } };
  return { ok: false, error: cannotRun(checked.defects) };
}
