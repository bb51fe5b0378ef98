"use client";

import { type PagedSearch, usePagedSearch } from "./paged-search";

interface Student {
  readonly name: string;
  readonly login: string | null;
  readonly groupName: string | null;
}

const textOf = ({ name, login, groupName }: Student): string => [name, login, groupName].join(" ");

/** For a table of students. Its `more` also says when nobody matches. */
export function useStudentSearch<Row extends Student>(rows: readonly Row[]): PagedSearch<Row> {
  const search = usePagedSearch(rows, textOf, "Find a student");
  if (search.shown.length > 0) return search;
  const more = (
    <p role="status" className="text-center text-muted text-sm">
      No student matches.
    </p>
  );
  return { ...search, more };
}
