import { clsx } from "clsx";
import { ChevronLeft } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";

const WIDTHS = { narrow: "max-w-md", medium: "max-w-3xl", wide: "max-w-6xl", full: "" };

/** The column that a page's content sits in. The root layout supplies `<main>`, which is a flex column. */
export function Page({ width = "wide", children }: { width?: keyof typeof WIDTHS; children: ReactNode }): ReactNode {
  return (
    <div className={clsx("mx-auto flex w-full flex-col gap-6 px-4 py-6 sm:px-6 sm:py-8", WIDTHS[width])}>
      {children}
    </div>
  );
}

interface Heading {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
}

export function BackLink({ href, label }: { href: string; label: string }): ReactNode {
  return (
    <Link
      href={href}
      prefetch={false}
      className="inline-flex min-h-6 max-w-full items-center text-muted text-sm hover:text-ink"
    >
      <ChevronLeft aria-hidden className="-ml-1 size-4 shrink-0" />
      <span className="truncate">{label}</span>
    </Link>
  );
}

export function PageHeader({
  title,
  description,
  actions,
  back,
}: Heading & { back?: { href: string; label: string } }): ReactNode {
  return (
    <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
      <div className="wrap-anywhere min-w-0 space-y-1">
        {back && <BackLink {...back} />}
        <h1 className="font-semibold text-2xl tracking-tight">{title}</h1>
        {description && <div className="text-muted text-sm">{description}</div>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
    </div>
  );
}

export const CARD_CLASS = "rounded-xl border bg-surface shadow-card";

export function Card({
  title,
  description,
  actions,
  className,
  children,
}: Heading & { className?: string; children?: ReactNode }): ReactNode {
  return (
    <section className={clsx(CARD_CLASS, "flex min-w-0 flex-col gap-4 p-4 sm:p-5", className)}>
      {title && (
        <div className="flex flex-wrap items-start justify-between gap-3">
          <div className="wrap-anywhere min-w-0">
            <h2 className="font-semibold">{title}</h2>
            {description && <div className="mt-0.5 text-muted text-sm">{description}</div>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </div>
      )}
      {children}
    </section>
  );
}

/** Styles the plain `thead`, `tbody`, `th` and `td` inside it, and scrolls sideways when it must. */
export function Table({
  label,
  className,
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section aria-label={label} tabIndex={0} className={clsx(CARD_CLASS, "relative overflow-auto", className)}>
      <table
        className={clsx(
          "w-full text-left text-sm [&_:is(th,td)]:px-3 [&_:is(th,td)]:py-2 [&_tbody_tr]:border-t [&_th]:font-medium",
          "[&_thead_th]:whitespace-nowrap [&_thead_th]:text-[13px] [&_thead_th]:text-muted",
        )}
      >
        {children}
      </table>
    </section>
  );
}
