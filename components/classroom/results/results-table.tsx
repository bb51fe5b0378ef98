"use client";

import Link from "next/link";
import { type ReactNode, useState } from "react";
import { Table } from "@/components/ui/layout";
import { LocalTime } from "@/components/ui/local-time";
import { Badge } from "@/components/ui/status";
import { Segmented } from "@/components/ui/tabs";
import type { ResultRow } from "@/lib/coursework/results.ts";
import { outOf } from "../format";
import { useStudentSearch } from "../student-search";
import { VerdictBadge } from "../work/verdict-badge";

const FILTERS = {
  all: { label: "All", keeps: () => true },
  missing: { label: "Nothing handed in", keeps: (row) => row.lastSubmittedAt === null },
  wrong: { label: "Not yet right", keeps: (row) => row.lastSubmittedAt !== null && !isAllCorrect(row) },
  correct: { label: "All correct", keeps: (row) => isAllCorrect(row) },
} satisfies Record<string, { label: string; keeps: (row: ResultRow) => boolean }>;

function isAllCorrect({ verdicts }: ResultRow): boolean {
  return verdicts.every((verdict) => verdict === "correct");
}

function Verdicts({ row }: { row: ResultRow }): ReactNode {
  const { verdicts } = row;
  if (row.lastSubmittedAt === null) return <span className="text-muted">Nothing yet</span>;
  if (verdicts.length === 1) return <VerdictBadge verdict={verdicts[0]} />;
  const correct = verdicts.filter((verdict) => verdict === "correct").length;
  return (
    <Badge tone={correct === verdicts.length ? "success" : "neutral"}>
      {correct} of {verdicts.length} correct
    </Badge>
  );
}

interface ResultsTableProps {
  assignmentId: string;
  rows: readonly ResultRow[];
  pointsPossible: number;
  showsGroups: boolean;
}

export function ResultsTable({ assignmentId, rows, pointsPossible, showsGroups }: ResultsTableProps): ReactNode {
  const [filter, setFilter] = useState<keyof typeof FILTERS>("all");
  const { shown, searchField, more } = useStudentSearch(rows.filter(FILTERS[filter].keeps));
  const options = Object.entries(FILTERS).map(([value, { label, keeps }]) => ({
    value: value as keyof typeof FILTERS,
    label: `${label} (${rows.filter(keeps).length})`,
  }));
  return (
    <div className="flex flex-col gap-3">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <Segmented label="Show" value={filter} options={options} onChange={setFilter} />
        {searchField}
      </div>
      <Table label="Results">
        <thead>
          <tr>
            <th>Student</th>
            {showsGroups && <th className="max-sm:hidden">Group</th>}
            <th>Result</th>
            <th className="max-sm:hidden">Attempts</th>
            <th className="max-sm:hidden">Last submitted</th>
            <th className="text-right">Points</th>
          </tr>
        </thead>
        <tbody className="tabular-nums">
          {shown.map((row) => (
            <tr key={row.id} className="hover:bg-subtle/60">
              <th scope="row">
                <Link
                  href={`/assignments/${assignmentId}/students/${row.id}`}
                  prefetch={false}
                  className="text-accent hover:underline"
                >
                  {row.name}
                </Link>
              </th>
              {showsGroups && (
                <td className="max-sm:hidden">{row.groupName ?? <span className="text-muted">No group</span>}</td>
              )}
              <td>
                <span className="flex flex-wrap gap-1">
                  <Verdicts row={row} />
                  {row.isLate && <Badge tone="warning">Late</Badge>}
                  {row.isOverridden && <Badge tone="accent">By hand</Badge>}
                </span>
              </td>
              <td className="max-sm:hidden">{row.attemptCount}</td>
              <td className="max-sm:hidden">
                {row.lastSubmittedAt !== null && <LocalTime time={row.lastSubmittedAt} />}
              </td>
              <td className="whitespace-nowrap text-right font-medium">{outOf(row.points, pointsPossible)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      {more}
    </div>
  );
}
