import type { Automaton } from "../diagram/types.ts";
import type { Outcome } from "../outcome.ts";
import { FORMATS, type Format } from "./formats.ts";
import { FormatError, type WriteOptions, type Writing } from "./types.ts";

export type WritableFormat = Format & Required<Pick<Format, "writer">>;

export const WRITABLE_FORMATS = FORMATS.filter((format): format is WritableFormat => format.writer !== undefined);

export async function writeMachine(
  automaton: Automaton,
  format: WritableFormat,
  options: WriteOptions = {},
): Promise<Outcome<Writing>> {
  try {
    return { ok: true, value: await format.writer.write(automaton, options) };
  } catch (error) {
    if (error instanceof FormatError) return { ok: false, error: error.message };
    throw error;
  }
}
