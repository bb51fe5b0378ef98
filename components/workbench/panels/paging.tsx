"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { createContext, type ReactNode, use, useState } from "react";
import { IconButton } from "@/components/ui/icon-button";

const PAGE_ROWS = 50;
const PRINTED_ROWS = 500;

export const OnPaper = createContext(false);

/** Rules above and below and none between the columns, as in a book. */
export const BOOK_TABLE =
  "mx-auto border-ink border-y-2 font-diagram text-lg [&_:is(th,td)]:px-3 [&_:is(th,td)]:py-1 [&_:is(th,td)]:text-center [&_th]:font-normal [&_thead_tr]:border-ink [&_thead_tr]:border-b";

/** Scrolls only the panel, never the page. As a ref, it keeps the part that has just changed in view. */
export function reveal(element: Element | null): void {
  const panel = element?.closest("section");
  if (!element || !panel) return;
  const [inner, outer] = [element.getBoundingClientRect(), panel.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.bottom) panel.scrollTop += inner.top - outer.top - outer.height / 2;
  if (inner.left < outer.left || inner.right > outer.right)
    panel.scrollLeft += inner.left - outer.left - outer.width / 2;
}

/** The rows on the current page. It turns to the row `followed` whenever that changes. */
export function usePage(count: number, followed = 0): { rows: number[]; pager: ReactNode } {
  const size = use(OnPaper) ? PRINTED_ROWS : PAGE_ROWS;
  const [turned, setTurned] = useState<{ page: number; followed: number } | null>(null);
  const last = Math.max(0, Math.ceil(count / size) - 1);
  const wanted = turned?.followed === followed ? turned.page : Math.floor(followed / size);
  const page = Math.max(0, Math.min(last, wanted));
  const rows = Array.from({ length: Math.min(size, count - page * size) }, (_, index) => page * size + index);
  const show = (number: number): string => number.toLocaleString("en-US");
  const pager = last > 0 && (
    <div className="flex items-center justify-center gap-2 text-muted text-sm tabular-nums">
      <IconButton
        icon={ChevronLeft}
        label="Previous page"
        disabled={page === 0}
        className="print:hidden"
        onClick={() => setTurned({ page: page - 1, followed })}
      />
      Rows {show(page * size + 1)}–{show(page * size + rows.length)} of {show(count)}
      <IconButton
        icon={ChevronRight}
        label="Next page"
        disabled={page === last}
        className="print:hidden"
        onClick={() => setTurned({ page: page + 1, followed })}
      />
    </div>
  );
  return { rows, pager };
}
