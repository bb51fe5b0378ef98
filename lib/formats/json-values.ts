import type { Point } from "../diagram/types.ts";
import { FormatError } from "./types.ts";

// Checked by hand, as loading a schema library would double the command line's start-up time.

export type JsonObject = { readonly [key: string]: unknown };

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function wrongType(path: string, expected: string, value: unknown): FormatError {
  return new FormatError(value === undefined ? `"${path}" is missing.` : `"${path}" must be ${expected}.`);
}

export function objectAt(value: unknown, path: string): JsonObject {
  if (isObject(value)) return value;
  throw wrongType(path, "an object", value);
}

export function listAt<Item>(value: unknown, path: string, readItem: (item: unknown, path: string) => Item): Item[] {
  if (Array.isArray(value)) return value.map((item, index) => readItem(item, `${path}[${index}]`));
  throw wrongType(path, "a list", value);
}

/** Numbers count as text, as people write state 0 and symbol 1 without quotes. */
export function textAt(value: unknown, path: string): string {
  if (typeof value === "string" || typeof value === "number") return String(value);
  throw wrongType(path, "text", value);
}

export function pointOf({ x, y }: JsonObject): Point | undefined {
  return typeof x === "number" && typeof y === "number" && Number.isFinite(x + y) ? { x, y } : undefined;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = error instanceof Error ? error.message.replace(/\s+/g, " ") : "";
    const position = /at position (\d+)/.exec(reason);
    const line = position ? ` on line ${text.slice(0, Number(position[1])).split("\n").length}` : "";
    throw new FormatError(`This is not valid JSON${line}: ${reason}.`);
  }
}
