import type { ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import type { Bar } from "@/lib/coursework/insight.ts";

interface BarChartProps {
  title: string;
  description: string;
  bars: readonly Bar[];
  /** Long labels go above their bars. */
  hasLongLabels?: boolean;
}

/** A list with a bar behind each number, so it reads as well as it looks. */
export function BarChart({ title, description, bars, hasLongLabels }: BarChartProps): ReactNode {
  const most = Math.max(0, ...bars.map(({ count }) => count));
  return (
    <Card title={title} description={description}>
      {most === 0 ? (
        <p className="text-muted text-sm">Nothing to show yet.</p>
      ) : (
        <ul aria-label={title} className="flex flex-col gap-1.5 text-[13px]">
          {bars.map(({ label, count }) => (
            <li key={label} className={hasLongLabels ? undefined : "grid grid-cols-[4.75rem_1fr] items-center"}>
              <span className="text-muted">{label} </span>
              <span className="flex items-center gap-1.5 tabular-nums">
                <span className="h-4 min-w-px rounded-r bg-accent" style={{ width: `${(85 * count) / most}%` }} />
                {count}
              </span>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
