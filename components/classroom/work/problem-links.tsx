import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";

interface ProblemLinksProps {
  assignmentId: string;
  current: number;
  /** For each problem, whether something has been handed in. */
  handedIn: readonly boolean[];
}

export function ProblemLinks({ assignmentId, current, handedIn }: ProblemLinksProps): ReactNode {
  if (handedIn.length < 2) return null;
  const problems = handedIn.map((isHandedIn, index) => ({ number: index + 1, isHandedIn }));
  return (
    <nav aria-label="Problems" className="flex flex-wrap gap-1">
      {problems.map(({ number, isHandedIn }) => (
        <ButtonLink
          key={number}
          href={`/assignments/${assignmentId}?problem=${number}`}
          size="small"
          aria-label={`Problem ${number}${isHandedIn ? ", handed in" : ""}`}
          aria-current={number === current + 1 ? "page" : undefined}
          className="min-w-8 aria-[current]:border-accent aria-[current]:bg-accent-soft aria-[current]:font-semibold aria-[current]:text-accent"
        >
          {number}
          {isHandedIn && <Check aria-hidden />}
        </ButtonLink>
      ))}
    </nav>
  );
}
