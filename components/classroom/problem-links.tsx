import { Send } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";

interface ProblemLinksProps {
  count: number;
  /** From 0. */
  current: number;
  /** For each problem, whether this student has handed something in. */
  handedIn?: readonly boolean[];
}

/** Links to this same page for each of an assignment's problems. */
export function ProblemLinks({ count, current, handedIn = [] }: ProblemLinksProps): ReactNode {
  if (count < 2) return null;
  return (
    <nav aria-label="Problems" className="flex flex-wrap items-center gap-1">
      <span aria-hidden className="mr-1 text-[13px] text-muted max-sm:hidden">
        Problem
      </span>
      {Array.from({ length: count }, (_, index) => index + 1).map((number) => (
        <ButtonLink
          key={number}
          href={`?problem=${number}`}
          size="small"
          aria-label={`Problem ${number}${handedIn[number - 1] ? ", handed in" : ""}`}
          title={handedIn[number - 1] ? "Handed in" : undefined}
          aria-current={number === current + 1 ? "page" : undefined}
          className="min-w-8 aria-[current]:border-accent aria-[current]:bg-accent-soft aria-[current]:font-semibold aria-[current]:text-accent"
        >
          {number}
          {/* Not a tick, which would read as "correct". */}
          {handedIn[number - 1] && <Send aria-hidden className="-ml-0.5 size-3! text-muted" />}
        </ButtonLink>
      ))}
    </nav>
  );
}
