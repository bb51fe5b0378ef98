import { toAutomaton } from "../automata/names.ts";
import type { Automaton } from "../diagram/types.ts";
import { machineToRegex } from "../regex/eliminate.ts";
import { describePlus, type PlusSetting, parseRegex } from "../regex/parse.ts";
import { printRegex } from "../regex/print.ts";
import { regexAlphabet } from "../regex/regex.ts";
import { regexToNfa } from "../regex/thompson.ts";
import { doubtsAbout } from "./doubtful-expressions.ts";
import { formatOf } from "./formats.ts";
import { budgetIn, machineToWrite } from "./languages.ts";
import { EXPRESSION_PREFIX } from "./recognise.ts";
import { FormatError, type Reading, type ReadOptions, type WriteOptions, type Writing } from "./types.ts";
import { warnOfLostSymbols } from "./writing.ts";

const PLUS_SETTINGS = { auto: "auto", union: "union", "one-or-more": "repeat" } as const;

export function readExpression(text: string, { plus = "auto" }: ReadOptions): Reading {
  const reading = readThompson(text.replace(EXPRESSION_PREFIX, ""), PLUS_SETTINGS[plus]);
  return EXPRESSION_PREFIX.test(text)
    ? reading
    : { ...reading, warnings: ["The text is read as a regular expression.", ...reading.warnings] };
}

export function readThompson(expression: string, plus: PlusSetting): Reading {
  const parsed = parseRegex(expression.replace(/\n+$/, ""), { plus });
  if (!parsed.ok) throw new FormatError(`This regular expression cannot be read. ${parsed.error.message}`);
  const warnings = [describePlus(parsed.plus), ...doubtsAbout(expression)];
  return {
    automaton: toAutomaton(regexToNfa(parsed.regex)),
    expression: parsed.regex,
    warnings: warnings.filter((warning) => typeof warning === "string"),
  };
}

export function writeExpression(automaton: Automaton, options: WriteOptions): Writing {
  const regex = machineToRegex(machineToWrite(automaton), budgetIn(options));
  if (!regex.ok) throw new FormatError(regex.message);
  const printed = printRegex(regex.value, options.notation);
  // A bare word such as abb would not be recognised as an expression when it is read back.
  const text = [printed, `(${printed})`].find(
    (spelling) => formatOf(spelling)?.id === "regex" && !EXPRESSION_PREFIX.test(spelling),
  );
  return { text: `${text ?? `re:${printed}`}\n`, warnings: warnOfLostSymbols(automaton, regexAlphabet(regex.value)) };
}
