import type { ReactNode } from "react";
import { Card, Table } from "@/components/ui/layout";
import { LocalTime } from "@/components/ui/local-time";
import { ProgressBar } from "@/components/ui/status";
import type { RegradeReport } from "@/lib/coursework/results.ts";
import { countOf } from "@/lib/text/count.ts";
import { VerdictBadge } from "../work/verdict-badge";
import { OwnerLink } from "./recent-attempts";

export function RegradeCard({
  assignmentId,
  report: { total, waiting, changes },
}: {
  assignmentId: string;
  report: RegradeReport;
}): ReactNode {
  return (
    <Card
      title={waiting > 0 ? "Regrading" : "Regraded"}
      description={`${total - waiting} of ${countOf(total, "attempt")} graded again, and ${changes.length} changed. Grades entered by hand are kept.`}
    >
      {waiting > 0 && <ProgressBar label="Regrading" value={total - waiting} max={total} />}
      {waiting === 0 && changes.length > 0 && (
        <details>
          <summary className="font-medium text-accent text-sm">Before and after</summary>
          <Table label="Before and after" className="mt-3 max-h-96">
            <thead>
              <tr>
                <th>Whose</th>
                <th>Problem</th>
                <th>Submitted</th>
                <th>Before</th>
                <th>After</th>
              </tr>
            </thead>
            <tbody className="whitespace-nowrap">
              {changes.map((change) => (
                <tr key={change.id}>
                  <th scope="row">
                    <OwnerLink assignmentId={assignmentId} attempt={change} />
                  </th>
                  <td>{change.problemNumber}</td>
                  <td>
                    <LocalTime time={change.submittedAt} />
                  </td>
                  <td>
                    <VerdictBadge verdict={change.previousVerdict} /> {change.previousPoints}
                  </td>
                  <td>
                    <VerdictBadge verdict={change.verdict} /> {change.points}
                  </td>
                </tr>
              ))}
            </tbody>
          </Table>
        </details>
      )}
    </Card>
  );
}
