/** Reading a regular expression, by operator precedence with a stack of open brackets. Linear. */
import { LIMITS } from "../limits.ts";
import type { Regex, RegexNode, Span } from "./regex.ts";
import { type Token, tokenize } from "./tokens.ts";

export type PlusSetting = "auto" | "union" | "repeat";
/** How the bare `+` signs were read, or null if there are none. */
export type PlusReading = "union" | "repeat" | "both" | null;

export interface RegexError extends Span {
  /** A sentence that gives the place, counting characters from 1. */
  readonly message: string;
}

export type ParsedRegex =
  | { readonly ok: true; readonly regex: Regex; readonly plus: PlusReading }
  | { readonly ok: false; readonly error: RegexError };

const READINGS = {
  union: "+ is read as union. For one or more, write ^+.",
  repeat: "+ is read as one or more. For union, write |.",
  both: "+ is read as union where an operand follows it, and as one or more elsewhere.",
};

/** The sentence to show beside an expression that has a bare `+`. */
export function describePlus(plus: PlusReading): string | null {
  return plus && READINGS[plus];
}

export function parseRegex(text: string, { plus = "auto" }: { readonly plus?: PlusSetting } = {}): ParsedRegex {
  const most = LIMITS.expressionLength;
  if (text.length > 2 * most || [...text].length > most) {
    const message = `The expression is longer than the limit of ${most.toLocaleString("en-US")} characters.`;
    return { ok: false, error: { message, position: most, length: text.length - most } };
  }
  const tokens = readPlusSigns(tokenize(text), plus);
  const tree = new TreeBuilder();
  const fault = tree.read(tokens);
  if (fault) {
    const { position, length } = fault.token;
    const place = `“${fault.token.text}” at character ${[...text.slice(0, position)].length + 1}`;
    return { ok: false, error: { message: `The ${place} ${fault.problem}.`, position, length } };
  }
  if (tree.nodes.length === 0) {
    const message = "The expression is empty. Write ε for the empty word, or ∅ for the empty language.";
    return { ok: false, error: { message, position: 0, length: text.length } };
  }
  const [asUnion, asRepeat] = ["union", "plus"].map((kind) => tokens.some((t) => t.text === "+" && t.kind === kind));
  const reading = asUnion ? (asRepeat ? "both" : "union") : asRepeat ? "repeat" : null;
  return { ok: true, regex: { nodes: tree.nodes }, plus: reading };
}

function beginsOperand(token: Token | undefined): boolean {
  return token !== undefined && ["symbol", "epsilon", "empty", "open"].includes(token.kind);
}

function readPlusSigns(tokens: readonly Token[], setting: PlusSetting): Token[] {
  const mayBeUnion = setting === "auto" && !tokens.some(({ kind }) => kind === "union");
  return tokens.map((token, at) => {
    if (token.kind !== "bare-plus") return token;
    return { ...token, kind: setting === "union" || (mayBeUnion && beginsOperand(tokens[at + 1])) ? "union" : "plus" };
  });
}

interface Fault {
  readonly token: Token;
  readonly problem: string;
}

/** A finished node, and the text that it covers with its brackets. */
interface Operand {
  readonly node: number;
  readonly begin: number;
  readonly end: number;
}

/** What has been read inside one pair of brackets: `alternatives | sequence last`. */
interface Group {
  readonly open?: Token;
  alternatives?: Operand;
  sequence?: Operand;
  last?: Operand;
  /** A union or concatenation sign that still needs its right operand. */
  pending?: Token;
}

class TreeBuilder {
  readonly nodes: RegexNode[] = [];
  private readonly outer: Group[] = [];
  private group: Group = {};

  read(tokens: readonly Token[]): Fault | null {
    for (const token of tokens) {
      const fault = this.take(token);
      if (fault) return fault;
    }
    if (this.group.open) return { token: this.group.open, problem: "is never closed" };
    this.endAlternative();
    return this.unfinished();
  }

  private take(token: Token): Fault | null {
    const { group } = this;
    const { kind, position } = token;
    const end = position + token.length;
    if (beginsOperand(token)) {
      this.endFactor();
      group.pending = undefined;
    }
    switch (kind) {
      case "symbol":
      case "epsilon":
      case "empty":
        group.last = this.add(kind === "symbol" ? { kind, symbol: token.text } : { kind }, position, end);
        return null;
      case "star":
      case "plus":
      case "optional":
        if (!group.last) return { token, problem: "has nothing before it to repeat" };
        group.last = this.add({ kind, inner: group.last.node }, group.last.begin, end);
        return null;
      case "union":
      case "concat":
        if (!group.last) return { token, problem: "has nothing on its left. For the empty word, write ε" };
        if (kind === "union") this.endAlternative();
        else this.endFactor();
        group.pending = token;
        return null;
      case "open":
        this.outer.push(group);
        this.group = { open: token };
        if (this.outer.length <= LIMITS.expressionDepth) return null;
        return { token, problem: `is nested deeper than the limit of ${LIMITS.expressionDepth}` };
      case "close":
        return this.close(token);
      default:
        if (token.text === "^")
          return { token, problem: "must be followed by * or +. For the symbol itself, write \\^" };
        return { token, problem: "has nothing after it to escape" };
    }
  }

  private close(token: Token): Fault | null {
    const { open } = this.group;
    const parent = this.outer.pop();
    if (!open || !parent) return { token, problem: "has no “(” to close" };
    this.endAlternative();
    const fault = this.unfinished();
    if (fault) return fault;
    const inside = this.group.alternatives;
    if (!inside) return { token: open, problem: "is closed with nothing inside. For the empty word, write ε" };
    parent.last = { node: inside.node, begin: open.position, end: token.position + token.length };
    this.group = parent;
    return null;
  }

  private unfinished(): Fault | null {
    const token = this.group.pending;
    return token ? { token, problem: "has nothing on its right. For the empty word, write ε" } : null;
  }

  private endFactor(): void {
    this.group.sequence = this.join("concat", this.group.sequence, this.group.last);
    this.group.last = undefined;
  }

  private endAlternative(): void {
    this.endFactor();
    this.group.alternatives = this.join("union", this.group.alternatives, this.group.sequence);
    this.group.sequence = undefined;
  }

  private join(kind: "union" | "concat", left?: Operand, right?: Operand): Operand | undefined {
    if (!left || !right) return left ?? right;
    return this.add({ kind, left: left.node, right: right.node }, left.begin, right.end);
  }

  private add(node: RegexNode, begin: number, end: number): Operand {
    return { node: this.nodes.push({ ...node, span: { position: begin, length: end - begin } }) - 1, begin, end };
  }
}
