import { ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { CARD_CLASS } from "@/components/ui/layout";

export function LinkList({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <ul aria-label={label} className={`${CARD_CLASS} divide-y overflow-hidden`}>
      {children}
    </ul>
  );
}

interface LinkRowProps {
  href: string;
  title: string;
  detail: ReactNode;
  /** Shown at the row's end. */
  children?: ReactNode;
}

export function LinkRow({ href, title, detail, children }: LinkRowProps): ReactNode {
  return (
    <li>
      <Link
        href={href}
        prefetch={false}
        className="flex items-center gap-3 px-4 py-3 -outline-offset-2 hover:bg-subtle/60"
      >
        <span className="wrap-anywhere flex min-w-0 flex-1 flex-col gap-1">
          <span className="font-medium">{title}</span>
          <span className="text-muted text-sm">{detail}</span>
        </span>
        <span className="flex shrink-0 flex-col items-end gap-1 text-sm tabular-nums">{children}</span>
        <ChevronRight aria-hidden className="size-4 shrink-0 text-muted" />
      </Link>
    </li>
  );
}
