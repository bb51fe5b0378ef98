import type { ReactNode } from "react";
import { ProgressBar } from "@/components/ui/status";

export function EditShares({ shares }: { shares: readonly { id: string; name: string; edits: number }[] }): ReactNode {
  const total = shares.reduce((sum, { edits }) => sum + edits, 0);
  if (total === 0) return null;
  return (
    <section aria-label="Share of the edits">
      <h3 className="mb-2 font-semibold text-sm">Share of the edits</h3>
      <ul className="flex flex-col gap-1.5 text-sm">
        {shares.map(({ id, name, edits }) => (
          <li key={id} className="grid grid-cols-[minmax(0,12rem)_1fr_3rem] items-center gap-3">
            <span className="truncate">{name}</span>
            <ProgressBar label={`Edits by ${name}`} value={edits} max={total} />
            <span className="text-right text-muted tabular-nums">{Math.round((100 * edits) / total)}%</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
