import { clsx } from "clsx";
import { CircleAlert, CircleCheck, Info, LoaderCircle, type LucideIcon, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  neutral: { fill: "bg-subtle", text: "text-muted", icon: Info },
  accent: { fill: "bg-accent-soft", text: "text-accent", icon: Info },
  success: { fill: "bg-success-soft", text: "text-success", icon: CircleCheck },
  warning: { fill: "bg-warning-soft", text: "text-warning", icon: TriangleAlert },
  danger: { fill: "bg-danger-soft", text: "text-danger", icon: CircleAlert },
};

export type Tone = keyof typeof TONES;

interface Toned {
  tone?: Tone;
  className?: string;
  children?: ReactNode;
}

export function Badge({ tone = "neutral", icon: Icon, className, children }: Toned & { icon?: LucideIcon }): ReactNode {
  return (
    <span
      className={clsx(
        "inline-flex shrink-0 items-center gap-1 whitespace-nowrap rounded-full px-2 py-0.5 font-medium text-xs",
        TONES[tone].fill,
        TONES[tone].text,
        className,
      )}
    >
      {Icon && <Icon aria-hidden className="size-3.5" />}
      {children}
    </span>
  );
}

/** A message in the flow of a page. One of danger is read out when it appears. */
export function Notice({ tone = "neutral", title, className, children }: Toned & { title?: ReactNode }): ReactNode {
  const { fill, text, icon: Icon } = TONES[tone];
  return (
    <div
      role={tone === "danger" ? "alert" : undefined}
      className={clsx("flex gap-2.5 rounded-lg p-3 text-sm", fill, className)}
    >
      <Icon aria-hidden className={clsx("mt-0.5 size-4 shrink-0", text)} />
      <div className="wrap-anywhere min-w-0 flex-1 space-y-1">
        {title && <p className={clsx("font-semibold", text)}>{title}</p>}
        {children && <div>{children}</div>}
      </div>
    </div>
  );
}

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, action, children }: EmptyStateProps): ReactNode {
  return (
    <div className="flex flex-col items-center gap-2 rounded-xl border border-dashed px-6 py-12 text-center">
      <Icon aria-hidden className="mb-1 size-10 rounded-full bg-subtle p-2.5 text-muted" />
      <p className="font-semibold">{title}</p>
      {children && <div className="max-w-md text-muted text-sm">{children}</div>}
      {action && <div className="mt-3 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}

export function Loading({ label = "Loading…" }: { label?: string }): ReactNode {
  return (
    <div role="status" className="flex h-full min-h-32 flex-1 items-center justify-center gap-2 text-muted text-sm">
      <LoaderCircle aria-hidden className="size-4 animate-spin" />
      {label}
    </div>
  );
}

export function ProgressBar({ label, value, max }: { label: string; value: number; max: number }): ReactNode {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={value}
      aria-valuemax={max}
      className="h-1.5 w-full overflow-hidden rounded-full bg-line"
    >
      <div
        className="h-full rounded-full bg-accent transition-[width]"
        style={{ width: `${max ? (100 * value) / max : 0}%` }}
      />
    </div>
  );
}
