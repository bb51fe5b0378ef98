import { splitLabel } from "../../formats/labels.ts";
import type { Edit } from "../edits.ts";
import type { Diagram } from "../types.ts";

/**
 * The edits that keep a free alphabet in step with a batch. New symbols on arrows join it. A symbol that joined in
 * this way (one of `implied`) leaves with its last arrow, so a corrected typing slip does not stay in the alphabet.
 */
export function alphabetEdits(before: Diagram, after: Diagram, implied: ReadonlySet<string>): Edit[] {
  const [wasRead, isRead] = [symbolsRead(before), symbolsRead(after)];
  const declared = new Set(after.alphabet);
  const joining = [...isRead].filter((symbol) => !declared.has(symbol));
  const leaving = [...wasRead].filter((symbol) => implied.has(symbol) && !isRead.has(symbol) && declared.has(symbol));
  return [
    ...joining.map((symbol): Edit => ({ kind: "add-symbol", symbol })),
    ...leaving.map((symbol): Edit => ({ kind: "remove-symbol", symbol })),
  ];
}

export function symbolsRead({ transitions }: Pick<Diagram, "transitions">): Set<string> {
  return new Set(transitions.flatMap(({ read }) => [...read]));
}

/** `a, b`, `a b` and `ab` all declare two symbols; ε is never one. */
export function declareSymbols(diagram: Diagram, typed: string): Edit[] {
  const symbols = splitLabel(typed).flatMap((read) => (read.trim() === "" ? [...read] : [...read.replace(/\s/gu, "")]));
  return [...new Set(symbols)]
    .filter((symbol) => !diagram.alphabet.includes(symbol))
    .map((symbol) => ({ kind: "add-symbol", symbol }));
}

/** Takes a symbol out of the alphabet, and with it every transition that reads it. */
export function dropSymbol(diagram: Diagram, symbol: string): Edit[] {
  return [
    ...diagram.transitions
      .filter(({ read }) => [...read].includes(symbol))
      .map((arrow): Edit => ({ kind: "remove-transition", ...arrow })),
    { kind: "remove-symbol", symbol },
  ];
}
