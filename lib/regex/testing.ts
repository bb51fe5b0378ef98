import { parseRegex } from "./parse.ts";
import type { Regex } from "./regex.ts";

export function regexOf(text: string): Regex {
  const parsed = parseRegex(text);
  if (!parsed.ok) throw new Error(parsed.error.message);
  return parsed.regex;
}
