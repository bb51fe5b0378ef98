import type { Automaton } from "../diagram/types.ts";
import type { Notation } from "../notation.ts";
import type { Regex } from "../regex/regex.ts";

/** Input that cannot be read, or a machine that a format cannot hold. The message names the cause, for people. */
export class FormatError extends Error {}

export interface ReadOptions {
  /** What a bare `+` means in a regular expression. Told from the expression unless set. */
  readonly plus?: "auto" | "union" | "one-or-more";
  /** The code page of a file that is not Unicode. Guessed unless set. */
  readonly encoding?: string;
}

export interface WriteOptions {
  readonly notation?: Notation;
  /** The most states that the subset construction may make, for formats that need it. */
  readonly maxStates?: number;
}

export interface Reading {
  /** The expression that the automaton was built from, if it was. */
  readonly expression?: Regex;
  /** Has positions only where the file does, and may be a draft with defects. */
  readonly automaton: Automaton;
  /** Every guess that was made, as sentences. */
  readonly warnings: readonly string[];
}

export interface Writing {
  readonly text: string;
  /** Everything that the format could not hold as it was. */
  readonly warnings: readonly string[];
}

export type Reader = (text: string, options: ReadOptions) => Reading | Promise<Reading>;
