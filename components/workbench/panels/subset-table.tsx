"use client";

import { clsx } from "clsx";
import type { ReactNode } from "react";
import { useNotation } from "@/components/ui/notation";
import type { SubsetPanel } from "@/lib/workbench/lesson.ts";
import { BOOK_TABLE, reveal, usePage } from "./paging";
import { StateHeading } from "./state-heading";
import { Typeset } from "./typeset";

const LISTED_AS_WAITING = 6;

/** What is not yet known is unseen but keeps its room, so the table holds still as it fills. */
export function SubsetTable({ alphabet, rows, found, halves }: SubsetPanel): ReactNode {
  const { epsilon, deadState } = useNotation();
  const newest = Math.ceil(halves / 2) - 1;
  const current = newest < 0 ? -1 : Math.floor(newest / alphabet.length);
  const page = usePage(rows.length, Math.max(0, Math.min(current, rows.length - 1)));
  const waiting = rows
    .slice(alphabet.length === 0 ? found : current + 1, found)
    .map(({ set, alias }) => alias ?? (set === "∅" ? `∅ (${deadState})` : set));
  const more = waiting.length > LISTED_AS_WAITING ? ` and ${waiting.length - LISTED_AS_WAITING} more` : "";
  return (
    <div className="space-y-2">
      {page.pager}
      <table className={BOOK_TABLE}>
        <thead>
          <tr>
            <th scope="col" className="text-right!">
              Set
            </th>
            {alphabet.map((symbol) => (
              <th key={symbol} scope="col" className="italic">
                {symbol}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {page.rows.map((row) => {
            const { set, alias, accepting, cells } = rows[row];
            return (
              <tr
                key={row}
                className={clsx(row >= found ? "invisible" : row > 0 && "shadow-[0_-1px_var(--color-line)]")}
              >
                <StateHeading isStart={row === 0} accepts={accepting}>
                  {alias && (
                    <>
                      <Typeset name={alias} /> ={" "}
                    </>
                  )}
                  <Typeset name={set} />
                  {set === "∅" && <span className="block text-muted text-sm leading-none">{deadState} state</span>}
                </StateHeading>
                {cells.map(({ move, closure }, column) => {
                  const cell = row * alphabet.length + column;
                  const done = halves - 2 * cell;
                  return (
                    <td
                      key={column}
                      ref={cell === newest ? reveal : undefined}
                      className={clsx(
                        "leading-tight",
                        cell === newest && "-outline-offset-2 rounded-md bg-accent-soft outline-2 outline-accent",
                      )}
                    >
                      {move !== null && (
                        <span className={clsx("block text-muted text-sm leading-tight", done < 1 && "invisible")}>
                          <Typeset name={move} />
                        </span>
                      )}
                      <span data-testid="closure" className={clsx(done < (move === null ? 1 : 2) && "invisible")}>
                        <Typeset name={closure} />
                      </span>
                    </td>
                  );
                })}
              </tr>
            );
          })}
        </tbody>
      </table>
      <div className="-bottom-2.5 sticky w-0 min-w-full bg-surface py-1 text-center">
        <p className="min-h-7 font-diagram text-lg leading-tight">
          <span className="mr-2 font-medium font-sans text-muted text-sm">Worklist</span>
          <Typeset name={waiting.slice(0, LISTED_AS_WAITING).join(", ") || "empty"} />
          {more}
        </p>
        {rows[0].cells[0]?.move && <p className="text-muted text-xs">The move stands above its {epsilon}-closure.</p>}
      </div>
    </div>
  );
}
