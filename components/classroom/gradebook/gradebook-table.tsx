"use client";

import Link from "next/link";
import { type ReactNode, useMemo } from "react";
import { Table } from "@/components/ui/layout";
import {
  type GradeCell,
  type GradeColumn,
  type GradeNote,
  type GradeRow,
  noteOn,
  pointsIn,
  totalOf,
} from "@/lib/coursework/gradebook.ts";
import { roundPoints } from "@/lib/coursework/scores.ts";
import { useStudentSearch } from "../student-search";
import { ExportDialog } from "./export-dialog";

const NOTES: Record<GradeNote, { label: string; className: string }> = {
  late: { label: "late", className: "text-warning" },
  "by-hand": { label: "by hand", className: "text-accent" },
  missing: { label: "missing", className: "text-danger" },
  waiting: { label: "grading", className: "text-muted" },
};

const PINNED = "sticky left-0 bg-surface";

function Cell({ cell, href }: { cell: GradeCell; href: string }): ReactNode {
  const [points, note] = [pointsIn(cell), noteOn(cell)];
  return (
    <td>
      {/* A plain link, since there are thousands. */}
      <a href={href} className="-m-2 block whitespace-nowrap rounded p-2 hover:bg-accent-soft">
        {note && <span className={`text-xs ${NOTES[note].className}`}>{NOTES[note].label} </span>}
        {points ??
          (note ? (
            ""
          ) : (
            <span role="img" aria-label="No grade">
              –
            </span>
          ))}
      </a>
    </td>
  );
}

function averageOf(rows: readonly GradeRow[], column: number): number | string {
  const graded = rows.flatMap(({ cells }) => pointsIn(cells[column]) ?? []);
  return graded.length > 0 ? roundPoints(totalOf(graded) / graded.length) : "–";
}

interface GradebookTableProps {
  courseId: string;
  columns: readonly GradeColumn[];
  rowsJson: string;
}

export function GradebookTable({ courseId, columns, rowsJson }: GradebookTableProps): ReactNode {
  const rows = useMemo((): GradeRow[] => JSON.parse(rowsJson), [rowsJson]);
  const averages = useMemo(() => columns.map((_, index) => averageOf(rows, index)), [columns, rows]);
  const { shown, searchField, more } = useStudentSearch(rows);
  return (
    <div className="flex flex-col gap-3">
      <div className="flex justify-between gap-3">
        {searchField}
        <ExportDialog courseId={courseId} />
      </div>
      <Table label="Gradebook" className="max-h-[calc(100dvh-8rem)]">
        <thead className="sticky top-0 z-10 bg-surface shadow-[0_1px_var(--color-line)]">
          <tr className="align-bottom">
            <th className={PINNED}>Student</th>
            {columns.map(({ id, title, pointsPossible }) => (
              <th key={id} className="text-right">
                <Link
                  href={`/assignments/${id}/results`}
                  prefetch={false}
                  title={title}
                  className="ml-auto line-clamp-2 min-h-6 min-w-20 max-w-40 content-end whitespace-normal text-ink hover:underline"
                >
                  {title}
                </Link>
                <span className="font-normal">of {pointsPossible}</span>
              </th>
            ))}
            <th className="text-right">
              <span className="block text-ink">Total</span>
              <span className="font-normal">of {totalOf(columns.map(({ pointsPossible }) => pointsPossible))}</span>
            </th>
          </tr>
        </thead>
        <tbody className="tabular-nums [&_td]:text-right">
          <tr className="text-muted">
            <th scope="row" className={PINNED}>
              Average of the graded
            </th>
            {columns.map(({ id }, index) => (
              <td key={id}>{averages[index]}</td>
            ))}
            <td />
          </tr>
          {shown.map(({ id, name, login, cells }) => (
            <tr key={id}>
              <th scope="row" className={`${PINNED} max-w-36 sm:max-w-64`}>
                <span className="block truncate">{name}</span>
                <span className="block truncate font-normal text-muted text-xs">{login}</span>
              </th>
              {columns.map((column, index) => (
                <Cell key={column.id} cell={cells[index]} href={`/assignments/${column.id}/students/${id}`} />
              ))}
              <td className="font-semibold">{totalOf(cells)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      {more}
    </div>
  );
}
