"use client";

import { clsx } from "clsx";
import { type ReactNode, useMemo } from "react";
import { useNotation } from "@/components/ui/notation";
import { EPSILON } from "@/lib/automata/machine.ts";
import { showWord } from "@/lib/notation.ts";
import type { PicturePanel, TablePanel } from "@/lib/workbench/lesson.ts";
import { drawingOf, namer } from "@/lib/workbench/panels.ts";
import { BOOK_TABLE, usePage } from "./paging";
import { StateHeading } from "./state-heading";

const MOST_COLUMNS = 12;

interface Row {
  readonly name: string;
  readonly isStart: boolean;
  readonly accepts: boolean;
  readonly isLit?: boolean;
  readonly arrows: readonly { readonly read: string; readonly to: string }[];
}

/** Only the rows on the page are ever made. */
function MachineTable({
  size,
  followed,
  rowAt,
}: {
  size: number;
  followed?: number;
  rowAt: (state: number) => Row;
}): ReactNode {
  const notation = useNotation();
  const page = usePage(size, followed);
  const rows = page.rows.map(rowAt);
  const reads = [...new Set(rows.flatMap(({ arrows }) => arrows.map(({ read }) => read)))].sort();
  const hasColumns = reads.length <= MOST_COLUMNS;
  const cellsOf = ({ arrows }: Row): string[] =>
    hasColumns
      ? reads.map((column) => arrows.flatMap(({ read, to }) => (read === column ? [to] : [])).join(", ") || "–")
      : [arrows.map(({ read, to }) => `${showWord(read, notation)} → ${to}`).join(", ")];
  return (
    <div className="space-y-1">
      <p className="text-center text-muted text-sm">Too large to draw. States: {size.toLocaleString("en-US")}.</p>
      {page.pager}
      <table className={BOOK_TABLE}>
        <thead>
          <tr>
            {["State", ...(hasColumns ? reads : ["Arrows"])].map((read, index) => (
              <th key={index} scope="col">
                {showWord(read, notation)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index} aria-current={row.isLit || undefined} className={clsx(row.isLit && "bg-accent-soft")}>
              <StateHeading isStart={row.isStart} accepts={row.accepts}>
                {row.name}
              </StateHeading>
              {cellsOf(row).map((text, column) => (
                <td key={column}>{text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function ResultTable({ nfa, names }: TablePanel): ReactNode {
  const { alphabet, starts, accepting, firstArrow, arrowSymbol, arrowTarget } = nfa;
  const rowAt = (state: number): Row => ({
    name: names[state],
    isStart: starts.includes(state),
    accepts: accepting[state] === 1,
    arrows: Array.from(arrowSymbol.subarray(firstArrow[state], firstArrow[state + 1]), (symbol, index) => ({
      read: symbol === EPSILON ? "" : alphabet[symbol],
      to: names[arrowTarget[firstArrow[state] + index]],
    })),
  });
  return <MachineTable size={names.length} rowAt={rowAt} />;
}

export function DrawingTable({ story, count, marks, starts }: PicturePanel): ReactNode {
  const drawing = useMemo(() => drawingOf({ story, count, frame: null }), [story, count]);
  const nameOf = useMemo(() => namer(drawing), [drawing]);
  const lit = new Set(marks.flatMap(({ states }) => states));
  const rowAt = (state: number): Row => {
    const { id, name } = drawing.states[state];
    return {
      name,
      isStart: id === drawing.start || starts?.includes(id) === true,
      accepts: drawing.accepting.includes(id),
      isLit: lit.has(id),
      arrows: drawing.transitions.filter(({ from }) => from === id).map(({ read, to }) => ({ read, to: nameOf(to) })),
    };
  };
  return (
    <MachineTable
      size={drawing.states.length}
      followed={drawing.states.findIndex(({ id }) => lit.has(id))}
      rowAt={rowAt}
    />
  );
}
