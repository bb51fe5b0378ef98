/** The first pass over a typed grammar: where each rule's sides and alternatives lie. What they hold is read later. */

/** A stretch of the grammar's text, without the spaces round it. */
export interface Stretch {
  readonly text: string;
  readonly at: number;
}

export interface Statement {
  readonly left: Stretch;
  readonly alternatives: Stretch[];
}

/** Thrown inside the parser, and turned into its error at the door. */
export class Mistake extends Error {
  readonly where: Stretch;

  constructor(where: Stretch, message: string) {
    super(message);
    this.where = where;
  }
}

const ARROW = "(?:::=|:=|--?>|=>|[→⟶⇒])";
/** An apostrophe straight after a name is a prime, and opens no quotation. */
export const QUOTED = /"[^"\n]*"|“[^“”\n]*”|‘[^‘’\n]*’|(?<![\p{L}\p{N}_}'′’])'[^'\n]*'/u;
const NEXT_RULE = String.raw`(?=\s*(?:[\p{L}\p{N}_'′’{}]{1,40}|<[^<>\n]{1,100}>)[ \t]*${ARROW})`;

const MARKS = new RegExp(
  [
    String.raw`(?<kept>\\[^]|(?:${QUOTED.source})(?:'[^'\n]*')*)`,
    String.raw`(?<comment>\/\/.*|^[ \t]*#(?!.*${ARROW}).*)`,
    `(?<arrow>${ARROW})`,
    "(?<bar>[|∣])",
    String.raw`(?<end>;|,(?<![|∣>→=][ \t]{0,9},)${NEXT_RULE})`,
    String.raw`(?<line>[\r\n])`,
  ].join("|"),
  "gmu",
);

interface Item extends Stretch {
  readonly kind: "text" | "arrow" | "bar" | "end" | "line";
}

function scan(source: string): Item[] {
  const items: Item[] = [];
  let from = 0;
  const takeText = (until: number): void => {
    const raw = source.slice(from, until);
    const text = raw.trim();
    if (text !== "") items.push({ kind: "text", text, at: from + raw.indexOf(text) });
  };
  for (const { 0: text, index, groups = {} } of source.matchAll(MARKS)) {
    if (groups.kept) continue;
    takeText(index);
    from = index + text.length;
    const kind = (["arrow", "bar", "end", "line"] as const).find((name) => groups[name]);
    if (kind) items.push({ kind, text, at: index });
  }
  takeText(source.length);
  return items;
}

/** A rule goes on over a line break that is next to a bar or follows its arrow, and on a line that begins with an arrow. */
export function splitStatements(source: string, blankIsEpsilon: boolean): Statement[] {
  const items = scan(source);
  const statements: Statement[] = [];
  /** An arrow or bar that still needs its alternative. */
  let pending: Item | null = null;
  const settle = (): void => {
    if (!pending) return;
    if (!blankIsEpsilon) throw new Mistake(pending, `Nothing follows “${pending.text}”. For the empty word, write ε.`);
    statements.at(-1)?.alternatives.push({ text: "", at: pending.at });
    pending = null;
  };

  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const startsLine = index === 0 || ["line", "end"].includes(items[index - 1].kind);
    const current = statements.at(-1);
    if (item.kind === "line") continue;
    if (item.kind === "text" && items[index + 1]?.kind === "arrow") {
      if (!startsLine)
        throw new Mistake(items[index + 1], "This is a second arrow. Put each rule on a line of its own.");
      settle();
      statements.push({ left: item, alternatives: [] });
      pending = items[++index];
    } else if (item.kind === "text") {
      if (!pending || !current) throw new Mistake(item, `“${item.text}” has no arrow. Write a rule as S → aS | b.`);
      current.alternatives.push(item);
      pending = null;
    } else if (item.kind === "end") {
      settle();
    } else {
      if (!current) throw new Mistake(item, `There is no left side before “${item.text}”.`);
      if (!(startsLine && item.kind === "bar" && pending?.kind === "bar")) settle();
      pending = item;
    }
  }
  settle();
  return statements;
}
