import { Table2 } from "lucide-react";
import { GradebookTable } from "@/components/classroom/gradebook/gradebook-table";
import { RefreshOn } from "@/components/live/refresh-on";
import { Page } from "@/components/ui/layout";
import { EmptyState } from "@/components/ui/status";
import { loadCourse } from "@/server/classroom/access";
import { readGradebook } from "@/server/classroom/grades/gradebook";
import { page } from "@/server/entry/page";

export const metadata = { title: "Gradebook" };

export default page<{ courseId: string }>(async ({ courseId }, user) => {
  const { columns, rows } = await readGradebook(await loadCourse(user, courseId, "assistant"));
  const isEmpty = columns.length === 0 || rows.length === 0;
  return (
    <Page width={columns.length > 7 ? "full" : "wide"}>
      <RefreshOn topic={`staff:${courseId}`} />
      {isEmpty ? (
        <EmptyState icon={Table2} title="No grades yet">
          The gradebook fills once the course has students and a published assignment.
        </EmptyState>
      ) : (
        // As one string, which React sends and reads many times faster than as many small arrays.
        <GradebookTable
          courseId={courseId}
          columns={columns}
          rowsJson={JSON.stringify(rows.map(({ details: _, ...row }) => row))}
        />
      )}
    </Page>
  );
});
