import type { Budget, Outcome } from "../automata/budget.ts";
import { DEFAULT_NOTATION, type Notation } from "../notation.ts";
import { printNodes } from "../regex/print.ts";
import { childrenOf, type Regex, type RegexNode, regexAlphabet } from "../regex/regex.ts";
import { layOutPieces, linksOf } from "../regex/thompson.ts";
import { at, type BuildStep, blank, build, type Construction } from "./construction.ts";

/** There is one for each node of the parse tree, in the tree's order: children first. */
export interface PieceStep extends BuildStep {
  readonly node: number;
  /** The node's subexpression. */
  readonly text: string;
  /** Which rule of the definition makes it an expression. */
  readonly proof: string;
  /** The piece is the states from `entry` to `exit`, as `result` orders them. */
  readonly entry: string;
  readonly exit: string;
}

export interface ThompsonSteps extends Construction<PieceStep> {
  readonly regex: Regex;
}

const OPERATIONS = { union: "union", concat: "concatenation", star: "star", plus: "repetition", optional: "option" };

/** `source` is blank, and each step's `focus` is in the growing drawing. The newest piece's exit accepts. */
export function thompsonSteps(
  regex: Regex,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<ThompsonSteps> {
  const before = blank(regexAlphabet(regex));
  const built = build({ preparation: [], source: before, before, regex }, tell(regex, notation), budget);
  if (!built.ok) return built;
  const { result } = built.value;
  const states = result.states.toSorted((a, b) => Number(a.id.slice(1)) - Number(b.id.slice(1)));
  return { ok: true, value: { ...built.value, result: { ...result, states } } };
}

function* tell(regex: Regex, notation: Notation): Generator<PieceStep> {
  const pieces = layOutPieces(regex);
  const texts = printNodes(regex, notation);
  for (const [index, node] of regex.nodes.entries()) {
    const [entry, exit] = [`q${pieces[index].entry}`, `q${pieces[index].exit}`];
    const children = childrenOf(node);
    const parts = children.map((child) => texts[child]);
    const read = node.kind === "symbol" ? node.symbol : "";
    const addArrows = linksOf(node, pieces[index], pieces).map(([from, to]) => ({
      from: `q${from}`,
      read,
      to: `q${to}`,
    }));
    const addStates = node.kind === "concat" ? [] : [entry, exit].map((id) => ({ id, name: id }));
    const [from, to] = node.kind === "concat" ? [addArrows[0].from, addArrows[0].to] : [entry, exit];
    yield {
      reason: explain(node, parts, from, to, notation.epsilon),
      focus: at([entry, exit], addArrows),
      change: {
        addStates,
        addArrows,
        start: entry,
        accept: [exit],
        reject: children.map((child) => `q${pieces[child].exit}`),
      },
      node: index,
      text: texts[index],
      proof: prove(node, texts[index], parts),
      entry,
      exit,
    };
  }
}

function prove(node: RegexNode, text: string, parts: readonly string[]): string {
  if (!("left" in node || "inner" in node))
    return `${text} is an expression${node.kind === "symbol" ? ", as every symbol is" : " by definition"}.`;
  const given = parts.length > 1 ? `${parts.join(" and ")} are expressions` : `${parts[0]} is an expression`;
  return `${given}, so ${parts.length > 1 ? "their" : "its"} ${OPERATIONS[node.kind]} ${text} is one too.`;
}

function explain(
  node: RegexNode,
  [first, second]: readonly string[],
  from: string,
  to: string,
  epsilon: string,
): string {
  switch (node.kind) {
    case "empty":
      return `∅ has no word, so no arrow joins ${from} to ${to}.`;
    case "epsilon":
      return `The empty word is one ${epsilon}-arrow, from ${from} to ${to}.`;
    case "symbol":
      return `The symbol ${node.symbol} is one arrow, from ${from} to ${to}.`;
    case "concat":
      return `To read ${first} and then ${second}, an ${epsilon}-arrow joins ${from} to ${to}.`;
    case "union":
      return `The new ${from} chooses between ${first} and ${second}, and both end in the new ${to}.`;
    case "star":
      return `From the new ${from} to the new ${to}, ${epsilon}-arrows let ${first} be skipped or repeated.`;
    case "plus":
      return `From the new ${from} to the new ${to}, ${epsilon}-arrows let ${first} be repeated, but not skipped.`;
    case "optional":
      return `From the new ${from} to the new ${to}, an ${epsilon}-arrow lets ${first} be skipped.`;
  }
}
