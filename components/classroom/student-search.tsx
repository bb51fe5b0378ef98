"use client";

import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { fold } from "@/lib/roster/names.ts";

const FIRST_ROWS = 50;
const MORE_ROWS = 250;

interface Searchable {
  readonly name: string;
  readonly login: string | null;
  readonly groupName: string | null;
}

/** A search box for a table of students, the rows to show, and what goes under them. */
export function useStudentSearch<Row extends Searchable>(
  rows: readonly Row[],
): { box: ReactNode; shown: Row[]; footer: ReactNode } {
  const [search, setSearch] = useState("");
  const [limit, setLimit] = useState(FIRST_ROWS);
  const words = fold(search)
    .split(/[\s,]+/)
    .filter(Boolean);
  const matching = rows.filter(({ name, login, groupName }) =>
    words.every((word) => fold([name, login, groupName].join(" ")).includes(word)),
  );
  return {
    box: (
      <TextField
        type="search"
        label="Find a student"
        hideLabel
        placeholder="Find a student"
        className="w-full sm:w-60"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
    ),
    shown: matching.slice(0, limit),
    footer: (
      <div className="flex items-center justify-center gap-3 text-muted text-sm">
        <p role="status">
          {matching.length === 0
            ? "No student matches."
            : matching.length > limit && `${limit} of ${matching.length} students`}
        </p>
        {matching.length > limit && (
          <Button size="small" onClick={() => setLimit(limit + MORE_ROWS)}>
            Show more
          </Button>
        )}
      </div>
    ),
  };
}
