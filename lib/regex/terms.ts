/**
 * Expressions that simplify as they are built, for state elimination. Equal terms are one object. Recursion here goes
 * only as deep as a term's brackets, which the caller keeps within the limit on nesting.
 */
import { needsBrackets } from "./print.ts";
import type { Regex, RegexNode } from "./regex.ts";
import { spellSymbol } from "./tokens.ts";

export interface Term {
  readonly id: number;
  readonly kind: Exclude<RegexNode["kind"], "optional">;
  readonly symbol: string;
  readonly parts: readonly Term[];
  readonly nullable: boolean;
  /** In characters, and in levels of brackets, when printed. */
  readonly length: number;
  readonly depth: number;
}

const STEPS_PER_TERM = 400;
const STEPS_PER_PART = 30;

function repeats(term: Term): boolean {
  return term.kind === "star" || term.kind === "plus";
}

export class Terms {
  steps = 0;
  private readonly known = new Map<string, Term>();
  readonly empty = this.make("empty", []);
  readonly epsilon = this.make("epsilon", []);

  symbol(symbol: string): Term {
    return this.make("symbol", [], symbol);
  }

  /** (r*)* = (r⁺)* = (ε|r)* = r*, and (r*|s)* = (r*s*)* = (r|s)*. */
  star(term: Term): Term {
    const bodies = new Set<Term>();
    const pending = [term];
    for (let top = pending.pop(); top; top = pending.pop()) {
      const opens = repeats(top) || top.kind === "union" || (top.kind === "concat" && top.nullable);
      if (opens) for (const part of top.parts.toReversed()) pending.push(part);
      else if (top !== this.empty && top !== this.epsilon) bodies.add(top);
    }
    return bodies.size === 0 ? this.epsilon : this.make("star", [this.unionOf([...bodies])]);
  }

  concat(left: Term, right: Term): Term {
    if (left === this.empty || right === this.empty) return this.empty;
    const before = [...this.factors(left)];
    const after = this.factors(right).toReversed();
    while (before.length > 0 && after.length > 0) {
      if (!this.absorb(before, after, false) && !this.absorb(after, before, true)) break;
    }
    return this.sequenceOf([...before, ...after.reverse()]);
  }

  /**
   * Both lists end at the seam. If `own` ends in a repeat of r, it takes in the other's end where it can:
   * r*r = r*r⁺ = r⁺r* = r⁺, and r*r* = r*(ε|r) = r*.
   */
  private absorb(own: Term[], other: Term[], otherIsInOrder: boolean): boolean {
    const repeat = own[own.length - 1];
    if (!repeats(repeat)) return false;
    const [body] = repeat.parts;
    const neighbour = other[other.length - 1];
    if (neighbour.nullable && this.star(neighbour).parts[0] === body) {
      other.pop();
      return true;
    }
    const wanted = otherIsInOrder ? this.factors(body) : this.factors(body).toReversed();
    const from = other.length - wanted.length;
    if (repeat.kind !== "star" || from < 0 || wanted.some((factor, at) => other[from + at] !== factor)) return false;
    other.length = from;
    own[own.length - 1] = this.make("plus", [body]);
    return true;
  }

  union(left: Term, right: Term): Term {
    const alternatives = [...this.alternatives(left)];
    for (const added of this.alternatives(right)) {
      if (!alternatives.includes(added) && !this.mergeInto(alternatives, added)) alternatives.push(added);
      this.steps += alternatives.length;
    }
    return this.unionOf(alternatives);
  }

  private mergeInto(alternatives: Term[], added: Term): boolean {
    for (const [at, present] of alternatives.entries()) {
      const merged = this.covering(present, added) ?? this.covering(added, present) ?? this.factored(present, added);
      if (!merged) continue;
      alternatives[at] = merged;
      return true;
    }
    return false;
  }

  /** r*|r = r*|r⁺ = r⁺|ε = r*, and r⁺|r = r⁺. */
  private covering(wide: Term, narrow: Term): Term | null {
    if (narrow === this.epsilon) return wide.nullable ? wide : wide.kind === "plus" ? this.star(wide) : null;
    if (!repeats(wide)) return null;
    const [body] = wide.parts;
    const inner = narrow.kind === "plus" ? narrow.parts[0] : narrow;
    return body === inner || this.alternatives(body).includes(inner) ? wide : null;
  }

  /** prs|pts = p(r|t)s, if that is no longer. */
  private factored(one: Term, other: Term): Term | null {
    const [first, second] = [this.factors(one), this.factors(other)];
    const shorter = Math.min(first.length, second.length);
    let [head, tail] = [0, 0];
    while (head < shorter && first[head] === second[head]) head++;
    while (head + tail < shorter && first.at(-1 - tail) === second.at(-1 - tail)) tail++;
    if (head + tail === 0) return null;
    const [left, right] = [first, second].map((factors) => this.sequenceOf(factors.slice(head, factors.length - tail)));
    const prefix = this.sequenceOf(first.slice(0, head));
    const suffix = this.sequenceOf(first.slice(first.length - tail));
    const merged = this.concat(this.concat(prefix, this.union(left, right)), suffix);
    return merged.length <= one.length + 1 + other.length ? merged : null;
  }

  private factors(term: Term): readonly Term[] {
    return term.kind === "concat" ? term.parts : term === this.epsilon ? [] : [term];
  }

  private alternatives(term: Term): readonly Term[] {
    return term.kind === "union" ? term.parts : term === this.empty ? [] : [term];
  }

  private sequenceOf(factors: readonly Term[]): Term {
    return factors.length > 1 ? this.make("concat", factors) : (factors[0] ?? this.epsilon);
  }

  /** In one fixed order, so that r|s and s|r are the same term. */
  private unionOf(alternatives: readonly Term[]): Term {
    const parts = [...new Set(alternatives.flatMap((term) => this.alternatives(term)))].sort((a, b) => a.id - b.id);
    return parts.length > 1 ? this.make("union", parts) : (parts[0] ?? this.empty);
  }

  private make(kind: Term["kind"], parts: readonly Term[], symbol = ""): Term {
    this.steps += STEPS_PER_TERM + STEPS_PER_PART * parts.length;
    const key = `${kind} ${symbol}${parts.map(({ id }) => id).join(" ")}`;
    const term = this.known.get(key) ?? { id: this.known.size, kind, symbol, parts, ...measure(kind, parts, symbol) };
    this.known.set(key, term);
    return term;
  }
}

function measure(
  kind: Term["kind"],
  parts: readonly Term[],
  symbol: string,
): Pick<Term, "nullable" | "length" | "depth"> {
  if (kind === "symbol") {
    const spelled = spellSymbol(symbol);
    return { nullable: false, length: [...spelled].length, depth: spelled.startsWith("(") ? 1 : 0 };
  }
  let length = kind === "union" ? parts.length - 1 : kind === "concat" ? 0 : 1;
  let depth = 0;
  for (const part of parts) {
    const brackets = needsBrackets(part.kind, kind) ? 1 : 0;
    length += part.length + 2 * brackets;
    depth = Math.max(depth, part.depth + brackets);
  }
  const isNullable = (part: Term): boolean => part.nullable;
  const needsAll = kind === "concat" || kind === "plus" || kind === "epsilon";
  return { nullable: kind === "star" || (needsAll ? parts.every(isNullable) : parts.some(isNullable)), length, depth };
}

export function termToRegex(root: Term): Regex {
  const nodes: RegexNode[] = [];
  const add = (node: RegexNode): number => nodes.push(node) - 1;
  const write = ({ kind, symbol, parts }: Term): number => {
    if (kind === "symbol") return add({ kind, symbol });
    if (kind === "star" || kind === "plus") return add({ kind, inner: write(parts[0]) });
    if (kind === "empty" || kind === "epsilon") return add({ kind });
    return parts.slice(1).reduce((left, part) => add({ kind, left, right: write(part) }), write(parts[0]));
  };
  write(root);
  return { nodes };
}
