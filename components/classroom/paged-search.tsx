"use client";

import { type ReactNode, useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { fold } from "@/lib/roster/names.ts";

export interface PagedSearch<Item> {
  shown: Item[];
  searchField: ReactNode;
  /** Null when everything that matches is shown. */
  more: ReactNode;
}

/** Searches a long list and shows a page of it, so that a class of a thousand draws no slower than one of fifty. */
export function usePagedSearch<Item>(
  items: readonly Item[],
  textOf: (item: Item) => string,
  label: string,
  pageSize = 50,
): PagedSearch<Item> {
  const [search, setSearch] = useState("");
  const [pages, setPages] = useState(1);
  const texts = useMemo(() => items.map((item) => fold(textOf(item))), [items, textOf]);
  const words = fold(search).split(/[\s,]+/);
  const matching = items.filter((_, at) => words.every((word) => texts[at].includes(word)));
  const shown = matching.slice(0, pages * pageSize);
  return {
    shown,
    searchField: (
      <TextField
        type="search"
        label={label}
        placeholder={label}
        hideLabel
        className="w-full sm:w-64"
        value={search}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        onChange={(event) => {
          setSearch(event.target.value);
          setPages(1);
        }}
      />
    ),
    more: shown.length < matching.length && (
      <div className="flex items-center justify-center gap-3 text-muted text-sm">
        Showing {shown.length} of {matching.length}
        <Button size="small" onClick={() => setPages(2 * pages)}>
          Show more
        </Button>
      </div>
    ),
  };
}
