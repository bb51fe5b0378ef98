"use client";

import type { ReactNode } from "react";
import { filledRows, TABLE_LIMITS, tableRow } from "@/lib/exercises/fields.ts";
import { SetCell, SetHint, type Sheet, TickCell } from "./cells";

const FIRST_ROWS = 3;

/** There is always one spare row, so the table's length says nothing of the answer's. */
export function SubsetTableForm({ sheet }: { sheet: Sheet }): ReactNode {
  const { given, field, onEdit } = sheet;
  const filled = filledRows(field, given.alphabet);
  const length = Math.min(TABLE_LIMITS.rows, Math.max(FIRST_ROWS, (filled.at(-1)?.number ?? 0) + 1));
  const rows = onEdit ? Array.from({ length }, (_, at) => tableRow(at + 1, given.alphabet)) : filled;
  return (
    <>
      <table aria-label="Subset table" className="w-full text-left [&_:is(th,td)]:p-1">
        <thead className="text-[13px] text-muted [&_th]:font-medium">
          <tr>
            <th scope="col" className="w-8">
              Row
            </th>
            <th scope="col">Set</th>
            {given.alphabet.map((symbol) => (
              <th key={symbol} scope="col">
                On <span className="font-diagram text-base text-ink">{symbol}</span>
              </th>
            ))}
            <th scope="col" className="w-16 text-center">
              Accepts
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ number, set, moves, accepting }) => (
            <tr key={number}>
              <th scope="row" className="font-normal text-[13px] text-muted tabular-nums">
                {number}
              </th>
              <td>
                <SetCell sheet={sheet} name={set} label={`Row ${number}: set`} />
              </td>
              {moves.map((name, at) => (
                <td key={name}>
                  <SetCell sheet={sheet} name={name} label={`Row ${number}: on ${given.alphabet[at]}`} />
                </td>
              ))}
              <td>
                <TickCell sheet={sheet} name={accepting} label={`Row ${number}: accepts`} sign="tick" />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {onEdit && <SetHint given={given} />}
      {onEdit && <p className="-mt-2 text-[13px] text-muted">Rows are added as you go. The row for ∅ is optional.</p>}
    </>
  );
}
