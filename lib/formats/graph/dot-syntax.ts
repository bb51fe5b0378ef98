import { decodeEntities, stripTags } from "../markup.ts";
import { DOT_OPENING } from "../recognise.ts";
import { Scanner } from "./scanner.ts";

// ts-graphviz was tried, and refuses DOT that Graphviz draws and that people write: `q1, q2;`, `q₀`, a label on two lines.

export type Attributes = Map<string, string>;

export interface DotGraph {
  readonly strict: boolean;
  /** With the defaults that were in force when each node was first named, as in Graphviz. */
  readonly nodes: Map<string, Attributes>;
  readonly edges: { readonly from: string; readonly to: string; readonly attributes: Attributes }[];
  readonly hasAnotherGraph: boolean;
}

interface Defaults {
  readonly node: Attributes;
  readonly edge: Attributes;
}

const GAP = /\s+|\/\/.*|\/\*[\s\S]*?\*\/|#.*/y;
const BARE_ID = /-?(?:\d+(?:\.\d*)?|\.\d+)(?![\w\u0080-\uffff])|[\w\u00a1-\uffff]+/y;
const STRING = /"((?:[^"\\]|\\[\s\S])*)"|[“”]([^“”\n]*)[“”]/y;
const DEEPEST_NESTING = 50;
const MOST_EDGES_FROM_GROUPS = 1_000_000;

export function parseDot(source: string): DotGraph {
  return new DotParser(source).parseGraph();
}

class DotParser {
  private readonly scanner: Scanner;
  private readonly nodes: DotGraph["nodes"] = new Map();
  private readonly edges: DotGraph["edges"] = [];

  constructor(source: string) {
    this.scanner = new Scanner(source, "DOT", GAP, source.search(DOT_OPENING));
  }

  parseGraph(): DotGraph {
    const strict = this.scanner.take(/strict\b/iy) !== null;
    this.scanner.expect(/digraph\b/iy, "“digraph”, as the edges of a plain graph have no direction");
    this.takeId();
    this.scanner.expect(/\{/y, "“{”");
    this.parseBlock({ node: new Map(), edge: new Map() }, 0);
    this.scanner.take(/;/y);
    return { strict, nodes: this.nodes, edges: this.edges, hasAnotherGraph: !this.scanner.done };
  }

  /** Reads up to the closing brace, and gives the nodes that were named. */
  private parseBlock(outer: Defaults, depth: number): string[] {
    if (depth > DEEPEST_NESTING) this.scanner.fail(`subgraphs are nested more than ${DEEPEST_NESTING} deep`);
    const defaults = { node: new Map(outer.node), edge: new Map(outer.edge) };
    const named = new Set<string>();
    while (!this.scanner.take(/\}/y)) {
      if (this.scanner.take(/[;,]/y)) continue;
      const kind = this.scanner.take(/(node|edge|graph)\s*(?=\[)/iy)?.[1].toLowerCase();
      if (kind === undefined) for (const id of this.parseStatement(defaults, depth)) named.add(id);
      else this.parseAttributes(kind === "node" || kind === "edge" ? defaults[kind] : new Map());
    }
    return [...named];
  }

  private parseStatement(defaults: Defaults, depth: number): string[] {
    const groups = [this.parseGroup(defaults, depth)];
    while (this.scanner.take(/->/y)) groups.push(this.parseGroup(defaults, depth));
    const own = this.parseAttributes(new Map());
    if (groups.length === 1) {
      for (const id of groups[0]) for (const [key, value] of own) this.nodes.get(id)?.set(key, value);
    }
    const attributes = new Map([...defaults.edge, ...own]);
    for (let index = 1; index < groups.length; index++) {
      const count = groups[index - 1].length * groups[index].length;
      if (count > 1 && this.edges.length + count > MOST_EDGES_FROM_GROUPS)
        this.scanner.fail("there are too many edges");
      for (const from of groups[index - 1]) for (const to of groups[index]) this.edges.push({ from, to, attributes });
    }
    return groups.flat();
  }

  /** A subgraph or a list of nodes; or a setting such as `rankdir=LR`, which names no node. */
  private parseGroup(defaults: Defaults, depth: number): string[] {
    if (this.scanner.take(/subgraph\b/iy)) this.takeId();
    if (this.scanner.take(/\{/y)) return this.parseBlock(defaults, depth + 1);
    const ids: string[] = [];
    do {
      const id = this.expectId("a node or “}”");
      if (this.scanner.take(/=/y)) {
        this.expectId("a value");
        break;
      }
      while (this.scanner.take(/:/y)) this.expectId("a port");
      if (!this.nodes.has(id)) this.nodes.set(id, new Map(defaults.node));
      ids.push(id);
    } while (this.scanner.take(/,(?!\s*[;}])/y));
    return ids;
  }

  private parseAttributes(into: Attributes): Attributes {
    while (this.scanner.take(/\[/y)) {
      while (!this.scanner.take(/\]/y)) {
        const key = this.expectId("an attribute or “]”");
        this.scanner.expect(/=/y, "“=”");
        into.set(key, this.expectId("a value"));
        this.scanner.take(/[,;]/y);
      }
    }
    return into;
  }

  private expectId(expected: string): string {
    return this.takeId() ?? this.scanner.fail(`expected ${expected}`);
  }

  /** Escapes other than `\"` are kept, since they mean something only in a label. */
  private takeId(): string | undefined {
    if (this.scanner.take(/</y)) return this.takeHtml();
    let string = this.scanner.take(STRING);
    if (!string) return this.scanner.take(BARE_ID)?.[0];
    let text = "";
    while (string) {
      text += (string[1] ?? string[2]).replace(/\\[\s\S]/g, (pair) =>
        pair === '\\"' ? '"' : pair === "\\\n" ? "" : pair,
      );
      string = this.scanner.take(/\+/y) && this.scanner.expect(STRING, "a string");
    }
    return text;
  }

  private takeHtml(): string {
    let html = "";
    for (let depth = 1; depth > 0; ) {
      const [piece] = this.scanner.takeHere(/[^<>]*[<>]/y) ?? this.scanner.fail("expected “>”");
      depth += piece.endsWith("<") ? 1 : -1;
      html += piece;
    }
    return stripTags(html.slice(0, -1)).replace(/<[^<>]*>/g, "");
  }
}

/** The text that Graphviz draws for a label, except that `\epsilon` and `\lambda` are taken as they were meant. */
export function labelText(label: string, nodeId = ""): string {
  const unescaped = label.replace(/\\(epsilon|varepsilon|lambda|Lambda|[\s\S])/g, (pair, escaped: string) => {
    if (escaped === "N") return nodeId;
    if (escaped === "\\") return escaped;
    return /^[nlr]$/.test(escaped) ? "\n" : pair;
  });
  return decodeEntities(unescaped);
}
