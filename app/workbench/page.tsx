import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Workbench } from "@/components/workbench/workbench";
import { readNotation } from "@/lib/notation.ts";
import { currentUser } from "@/server/auth/session";
import { loadCourses } from "@/server/classroom/access";
import { createAssignmentAction } from "../assignments/actions";
import { createDiagram } from "../diagrams/actions";
import { EXAMPLES } from "./examples";

export const metadata: Metadata = { title: "Workbench" };

/** Open to everyone. Someone who is signed in gets the notation of their latest course, and can keep results. */
export default async function WorkbenchPage(): Promise<ReactNode> {
  const user = await currentUser();
  const places = user ? await loadCourses(user) : [];
  const courses = places.filter(({ isInstructor }) => isInstructor).map(({ course: { id, name } }) => ({ id, name }));
  return (
    <Workbench
      examples={EXAMPLES}
      notation={readNotation(places.at(0)?.course.notation)}
      account={user && { courses, createDiagram, createAssignment: createAssignmentAction }}
    />
  );
}
