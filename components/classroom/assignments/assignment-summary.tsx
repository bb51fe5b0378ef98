import type { ReactNode } from "react";
import { LocalTime } from "@/components/ui/local-time";
import { Badge } from "@/components/ui/status";
import { type AssignmentRules, phaseAt, termsOf } from "@/lib/coursework/terms.ts";

interface Summarised extends AssignmentRules {
  readonly groupWork: boolean;
  readonly publishedAt: Date | null;
  readonly opensAt: Date | null;
}

function StageBadge({ assignment }: { assignment: Summarised }): ReactNode {
  if (!assignment.publishedAt) return <Badge tone="warning">Draft</Badge>;
  if (assignment.opensAt && assignment.opensAt > new Date())
    return (
      <Badge tone="accent">
        Opens <LocalTime time={assignment.opensAt} />
      </Badge>
    );
  if (assignment.solutionsReleasedAt) return <Badge>Solutions released</Badge>;
  const phase = phaseAt(termsOf(assignment, []), Date.now());
  if (phase === "closed") return <Badge>Closed</Badge>;
  return <Badge tone="success">{phase === "late" ? "Taking late work" : "Published"}</Badge>;
}

/** For staff: the assignment's stage and due date, in a line. */
export function AssignmentSummary({ assignment }: { assignment: Summarised }): ReactNode {
  return (
    <span className="flex flex-wrap items-center gap-x-2 gap-y-1 text-muted text-sm">
      <StageBadge assignment={assignment} />
      <span>
        {assignment.groupWork ? "Group work" : "Individual"} ·{" "}
        {assignment.dueAt ? (
          <>
            Due <LocalTime time={assignment.dueAt} withZone />
          </>
        ) : (
          "No due date"
        )}
      </span>
    </span>
  );
}
