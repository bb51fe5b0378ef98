/** Any source can be given to any construction: it is converted first, and a note says so. */
import { APP_BUDGET, type Outcome } from "../automata/budget.ts";
import { toAutomaton } from "../automata/names.ts";
import { checkNfa, nfaOf } from "../diagram/check.ts";
import type { Automaton } from "../diagram/types.ts";
import { classifyGrammar } from "../grammar/classify.ts";
import { machineToGrammar } from "../grammar/from-machine.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { parseGrammar } from "../grammar/parse.ts";
import { grammarToAutomaton } from "../grammar/to-nfa.ts";
import type { Notation } from "../notation.ts";
import { machineToRegex } from "../regex/eliminate.ts";
import { parseRegex } from "../regex/parse.ts";
import type { Regex, Span } from "../regex/regex.ts";
import { regexToNfa } from "../regex/thompson.ts";
import type { Job, Source } from "./job.ts";
import type { Fault } from "./lesson.ts";
import { shortcutOf } from "./shortcuts.ts";
import { layOutThompson } from "./thompson-layout.ts";

export class InputFault extends Error {
  readonly fault: Fault;
  constructor(fault: Fault) {
    super(fault.message);
    this.fault = fault;
  }
}

export class TooLarge extends InputFault {}

export function must<Value>(outcome: Outcome<Value>): Value {
  if (!outcome.ok) throw new TooLarge({ message: outcome.message });
  return outcome.value;
}

const AROUND = 40;

function syntaxFault(text: string, { message, position, length }: Span & { message: string }): InputFault {
  const before =
    text
      .slice(Math.max(0, position - AROUND), position)
      .split("\n")
      .at(-1) ?? "";
  const end = position + Math.min(length, AROUND);
  const [after] = text.slice(end, end + AROUND).split("\n");
  return new InputFault({ message, excerpt: [before, text.slice(position, end), after] });
}

export class Inputs {
  readonly job: Job;
  readonly notation: Notation;
  readonly notes = new Set<string>();
  readonly #machines = new Map<Source, Automaton>();

  constructor(job: Job, notation: Notation) {
    this.job = job;
    this.notation = notation;
  }

  machine(source: Source = this.job.first): Automaton {
    const machine = this.#machines.get(source) ?? this.#convert(source);
    this.#machines.set(source, machine);
    return machine;
  }

  both(): [Automaton, Automaton] {
    return [this.machine(), this.machine(this.job.second)];
  }

  regex(source: Source = this.job.first): Regex {
    if (source.type !== "expression") {
      this.notes.add("The input is first turned into an expression.");
      return must(machineToRegex(nfaOf(this.machine(source)), APP_BUDGET));
    }
    if (source.text.trim() === "")
      throw new InputFault({
        message: `Type an expression${this.#which(source)}, or choose Change to draw a machine or open a file.`,
      });
    const parsed = parseRegex(source.text);
    if (!parsed.ok) throw syntaxFault(source.text, parsed.error);
    return parsed.regex;
  }

  grammar(source: Source = this.job.first): Grammar {
    if (source.type !== "grammar") {
      this.notes.add("The input is first turned into a grammar.");
      return machineToGrammar(nfaOf(this.machine(source)));
    }
    const parsed = parseGrammar(source.text);
    if (!parsed.ok) throw syntaxFault(source.text, parsed.error);
    for (const warning of parsed.warnings) this.notes.add(warning);
    return parsed.grammar;
  }

  notRegular(grammar: Grammar): InputFault {
    return new InputFault({
      message: `Only a Type 3 grammar can be turned into a machine. ${classifyGrammar(grammar, this.notation).reason}`,
    });
  }

  #which(source: Source): string {
    return source === this.job.first ? "" : " as the second input";
  }

  #convert(source: Source): Automaton {
    if (source.type === "machine") {
      const checked = checkNfa(source.diagram, { notation: this.notation });
      if (checked.ok) return source.diagram;
      const defects = checked.defects.slice(0, 3).map(({ message }) => message);
      throw new InputFault({ message: `The drawing${this.#which(source)} is not a machine yet. ${defects.join(" ")}` });
    }
    if (source.type === "result") {
      const inner = new Inputs(source.job, this.notation);
      const made = shortcutOf(source.job, (operand) => inner.machine(operand));
      if (!made) throw new InputFault({ message: "The earlier construction does not give a machine." });
      return toAutomaton(must(made));
    }
    if (source.type === "expression") {
      const regex = this.regex(source);
      this.notes.add("An expression is first turned into an NFA by Thompson's construction.");
      return layOutThompson(regex, toAutomaton(regexToNfa(regex)));
    }
    const grammar = this.grammar(source);
    const made = grammarToAutomaton(grammar);
    if (!made) throw this.notRegular(grammar);
    this.notes.add("A grammar is first turned into an NFA.");
    return made.automaton;
  }
}
