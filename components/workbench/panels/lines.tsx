"use client";

import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { LinesPanel } from "@/lib/workbench/lesson.ts";
import { reveal, usePage } from "./paging";
import { Typeset } from "./typeset";

export function Lines({ lines, shown, lit, look }: LinesPanel): ReactNode {
  const { rows, pager } = usePage(lines.length, Math.max(0, lit[0] ?? 0));
  return (
    <>
      {pager}
      <ul
        className={clsx(
          "wrap-anywhere flex flex-wrap whitespace-pre-wrap font-diagram",
          look !== "list" ? "gap-2 text-xl" : "flex-col text-xl",
        )}
      >
        {rows.map((row) => (
          <li
            key={row}
            ref={row === lit[0] ? reveal : undefined}
            aria-current={lit.includes(row) || undefined}
            className={clsx(
              "-outline-offset-2 rounded-lg outline-accent aria-[current]:bg-accent-soft aria-[current]:outline-2",
              look !== "list" ? "border border-line-strong px-3 py-1" : "px-2 py-0.5",
              row >= shown && "invisible",
            )}
          >
            {look === "sets" ? <Typeset name={lines[row]} /> : lines[row]}
          </li>
        ))}
      </ul>
    </>
  );
}
