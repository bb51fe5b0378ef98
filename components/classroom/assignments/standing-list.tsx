import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { LocalTime } from "@/components/ui/local-time";
import { Badge } from "@/components/ui/status";
import type { Standing } from "@/lib/coursework/standing.ts";
import { countOf } from "@/lib/text/count.ts";
import { outOf } from "../format";
import { LinkList, LinkRow } from "./link-list";

function isFull({ points, pointsPossible }: Standing): boolean {
  return points !== null && points >= pointsPossible;
}

function Progress({ standing }: { standing: Standing }): ReactNode {
  const { attemptedCount, problemCount, phase } = standing;
  if (standing.isOverridden) return <Badge>Graded by staff</Badge>;
  if (isFull(standing) && attemptedCount > 0)
    return (
      <Badge tone="success" icon={Check}>
        Full marks
      </Badge>
    );
  if (attemptedCount === problemCount) return <Badge tone="accent">Handed in</Badge>;
  if (attemptedCount > 0)
    return (
      <Badge tone="warning">
        {attemptedCount} of {problemCount} handed in
      </Badge>
    );
  return (
    <Badge tone={phase === "open" ? "neutral" : "warning"}>{phase === "late" ? "Overdue" : "Not handed in"}</Badge>
  );
}

function Row({ standing, showsCourse }: { standing: Standing; showsCourse: boolean }): ReactNode {
  const { dueAt, attemptCount, comment } = standing;
  const facts = [
    showsCourse && standing.courseName,
    standing.isExtended && "Extended",
    standing.groupWork && "Group work",
    attemptCount > 0 && countOf(attemptCount, "attempt"),
  ];
  return (
    <LinkRow
      href={`/assignments/${standing.assignmentId}`}
      title={standing.title}
      detail={
        <>
          {dueAt === null ? (
            "No due date"
          ) : (
            <>
              {standing.phase === "open" ? "Due" : "Was due"} <LocalTime time={dueAt} withZone />
            </>
          )}
          {facts.filter(Boolean).map((fact) => ` · ${fact}`)}
          {comment && (
            <span className="mt-1 block whitespace-pre-wrap border-l-2 pl-2 text-ink">From the staff: {comment}</span>
          )}
        </>
      }
    >
      <span className="font-semibold">{outOf(standing.points, standing.pointsPossible)}</span>
      <Progress standing={standing} />
    </LinkRow>
  );
}

/** A student's assignments: what can still be improved, soonest first, then the rest. */
export function StandingList({
  standings,
  showsCourse = false,
}: {
  standings: readonly Standing[];
  showsCourse?: boolean;
}): ReactNode {
  const byDue = standings.toSorted((a, b) => (a.dueAt ?? Number.MAX_VALUE) - (b.dueAt ?? Number.MAX_VALUE));
  const isOpen = (standing: Standing): boolean => standing.phase !== "closed" && !isFull(standing);
  const sections = [
    { title: "To do", rows: byDue.filter(isOpen) },
    { title: "Done and past", rows: byDue.filter((standing) => !isOpen(standing)).reverse() },
  ];
  return sections
    .filter(({ rows }) => rows.length > 0)
    .map(({ title, rows }) => (
      <section key={title} className="flex flex-col gap-2">
        <h2 className="font-semibold">{title}</h2>
        <LinkList label={title}>
          {rows.map((standing) => (
            <Row key={standing.assignmentId} standing={standing} showsCourse={showsCourse} />
          ))}
        </LinkList>
      </section>
    ));
}
