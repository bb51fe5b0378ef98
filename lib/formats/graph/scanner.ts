import { FormatError } from "../types.ts";
import { quote } from "../wording.ts";

/** Walks through the source of a diagram with sticky patterns. */
export class Scanner {
  private readonly source: string;
  private readonly language: string;
  private readonly gap: RegExp;
  private position: number;

  /** `gap` matches one piece of what may stand between tokens. */
  constructor(source: string, language: string, gap: RegExp, position: number) {
    this.source = source;
    this.language = language;
    this.gap = gap;
    this.position = position;
  }

  get done(): boolean {
    this.skipGaps();
    return this.position >= this.source.length;
  }

  /** Moves past the next token if it matches. */
  take(pattern: RegExp): RegExpExecArray | null {
    this.skipGaps();
    return this.takeHere(pattern);
  }

  /** `take`, with nothing skipped first. */
  takeHere(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.source);
    if (match) this.position += match[0].length;
    return match;
  }

  expect(pattern: RegExp, expected: string): RegExpExecArray {
    return this.take(pattern) ?? this.fail(`expected ${expected}`);
  }

  fail(reason: string): never {
    const line = this.source.slice(0, this.position).split("\n").length;
    const rest = this.source.slice(this.position, this.position + 30).split("\n")[0];
    const where = rest === "" ? `at the end of the ${this.done ? "file" : "line"}` : `at ${quote(rest)}`;
    throw new FormatError(`This ${this.language} cannot be read on line ${line}, ${where}: ${reason}.`);
  }

  private skipGaps(): void {
    while (this.takeHere(this.gap));
  }
}
