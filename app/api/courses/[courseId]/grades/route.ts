import { z } from "zod";
import { EXPORT_FORMATS, exportGrades } from "@/lib/coursework/grade-export.ts";
import { loadCourse } from "@/server/classroom/access";
import { readGradebook } from "@/server/classroom/grades/gradebook";
import { parseInput } from "@/server/entry/input";
import { attachment, route } from "@/server/entry/route";

const formatSchema = z.enum(EXPORT_FORMATS, `The format must be one of: ${EXPORT_FORMATS.join(", ")}.`);

export const GET = route<{ courseId: string }>(async ({ courseId }, user, request) => {
  const access = await loadCourse(user, courseId, "assistant");
  const query = new URL(request.url).searchParams;
  const format = parseInput(formatSchema, query.get("format") ?? "plain");
  const csv = exportGrades(await readGradebook(access), format, { missingIsZero: query.get("missing") === "zero" });
  return attachment(`${access.course.name} grades ${format}.csv`, "text/csv; charset=utf-8", csv);
});
