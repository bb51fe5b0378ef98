import type { Automaton } from "../diagram/types.ts";
import { classifyGrammar } from "../grammar/classify.ts";
import { machineToGrammar } from "../grammar/from-machine.ts";
import { type Grammar, isNonterminal } from "../grammar/grammar.ts";
import { parseGrammar } from "../grammar/parse.ts";
import { printGrammar } from "../grammar/print.ts";
import { grammarToAutomaton } from "../grammar/to-nfa.ts";
import { readDeclaration } from "./declarations.ts";
import { doubtAbout } from "./doubtful-labels.ts";
import { machineToWrite } from "./languages.ts";
import { plainText } from "./markup.ts";
import { LIST_MARK, PRODUCTION_LINE } from "./recognise.ts";
import { FormatError, type Reading, type WriteOptions, type Writing } from "./types.ts";
import { quote } from "./wording.ts";
import { warnOfLostSymbols } from "./writing.ts";

const RULES_IN_BRACES = /^[ \t]*[PR] *[:=] *\{([^{}]*)\}[ \t]*$/m;
const KINDS = ["an unrestricted", "a context-sensitive", "a context-free"];

export function readGrammar(text: string): Reading {
  const lines = text
    .replace(RULES_IN_BRACES, "$1")
    .split("\n")
    .map(withoutListMark)
    .map((line) => (/\\(?:to|rightarrow)\b/.test(line) ? plainText(line.replace(/\\mid\b/g, "|")) : line));
  const firstRule = lines.findIndex((line) => PRODUCTION_LINE.test(line));
  // A title is blanked rather than removed, so that an error still has the right line number.
  const isTitle = (line: string, index: number): boolean =>
    index < firstRule && !/→|->|::=/.test(line) && readDeclaration(line)?.kind !== "start";
  const parsed = parseGrammar(lines.map((line, index) => (isTitle(line, index) ? "" : line)).join("\n"), {
    blankIsEpsilon: true,
  });
  if (!parsed.ok) throw new FormatError(`This grammar cannot be read. ${parsed.error.message}`);
  return machineOfGrammar(parsed.grammar, [
    `The text is read as a grammar that starts at ${parsed.grammar.start}.`,
    ...parsed.warnings,
    ...doubtsAboutTerminals(parsed.grammar),
  ]);
}

function withoutListMark(line: string): string {
  const rule = line.replace(LIST_MARK, (mark) => " ".repeat(mark.length));
  return PRODUCTION_LINE.test(rule) ? rule : line;
}

function doubtsAboutTerminals({ terminals, rules }: Grammar): string[] {
  const isOnlyAlone = (name: string): boolean =>
    rules.every(({ right }) => right.length === 1 || right.every((symbol) => symbol.name !== name));
  return terminals.flatMap((name) => {
    if (name === "e" && isOnlyAlone(name)) return ["“e” is read as a letter. Write ε for the empty word."];
    const doubt = /[.,/]/.test(name) ? "A punctuation mark is read as a terminal" : doubtAbout(name);
    return doubt ? [`${doubt}: ${quote(name)}.`] : [];
  });
}

export function machineOfGrammar(grammar: Grammar, warnings: readonly string[]): Reading {
  const made = grammarToAutomaton(grammar);
  if (made) return { automaton: made.automaton, warnings };
  const { type, reason } = classifyGrammar(grammar);
  throw new FormatError(
    `This is ${KINDS[type]} grammar (Type ${type}). Only a regular one opens as a machine. ${reason}`,
  );
}

export function writeGrammar(automaton: Automaton, { notation }: WriteOptions): Writing {
  const grammar = machineToGrammar(machineToWrite(automaton));
  const kept = grammar.rules.flatMap(({ right }) =>
    right.filter((symbol) => !isNonterminal(symbol)).map(({ name }) => name),
  );
  return { text: `${printGrammar(grammar, notation)}\n`, warnings: warnOfLostSymbols(automaton, kept) };
}
