import Link from "next/link";
import type { ReactNode } from "react";
import { AnswerView } from "@/components/exercises/answer-view";
import { CARD_CLASS } from "@/components/ui/layout";
import { LocalTime } from "@/components/ui/local-time";
import type { AttemptOwner, RecentAttempt } from "@/lib/coursework/results.ts";
import { VerdictBadge } from "../work/verdict-badge";

export function OwnerLink({ assignmentId, attempt }: { assignmentId: string; attempt: AttemptOwner }): ReactNode {
  if (!attempt.enrollmentId) return attempt.ownerName;
  return (
    <Link
      href={`/assignments/${assignmentId}/students/${attempt.enrollmentId}`}
      prefetch={false}
      className="font-medium text-accent hover:underline"
    >
      {attempt.ownerName}
    </Link>
  );
}

export function RecentAttempts({
  assignmentId,
  attempts,
}: {
  assignmentId: string;
  attempts: readonly RecentAttempt[];
}): ReactNode {
  if (attempts.length === 0) return null;
  return (
    <section aria-label="Just in" className="flex flex-col gap-2">
      <h2 className="font-semibold">Just in</h2>
      <ul className="grid gap-4 md:grid-cols-3">
        {attempts.map((attempt) => (
          <li key={attempt.id} className={`${CARD_CLASS} min-w-0 overflow-hidden max-md:not-first:hidden`}>
            <div className="h-44 overflow-hidden border-b bg-canvas p-2">
              <AnswerView given={attempt.given} answer={attempt.answer} />
            </div>
            <div className="flex items-center justify-between gap-2 px-3 py-2 text-sm">
              <span className="wrap-anywhere min-w-0">
                <OwnerLink assignmentId={assignmentId} attempt={attempt} />
                <span className="block text-muted text-xs">
                  Problem {attempt.problemNumber} · <LocalTime time={attempt.submittedAt} />
                </span>
              </span>
              <VerdictBadge verdict={attempt.verdict} />
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
