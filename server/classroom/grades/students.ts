import { byName } from "@/lib/roster/names.ts";
import { database } from "../../runtime";

export interface Student {
  readonly id: string;
  readonly name: string;
  /** Tells two students of one name apart. */
  readonly login: string | null;
  readonly groupId: string | null;
  readonly groupName: string | null;
}

/** A course's current students, by last name where the roster gives one. */
export async function readStudents(courseId: string): Promise<Student[]> {
  const rows = await database().enrollment.findMany({
    where: { courseId, role: "student", droppedAt: null },
    select: {
      id: true,
      name: true,
      sortName: true,
      email: true,
      username: true,
      groupId: true,
      group: { select: { name: true } },
    },
  });
  return rows.sort(byName).map(({ id, name, email, username, groupId, group }) => ({
    id,
    name,
    login: email ?? username,
    groupId,
    groupName: group?.name ?? null,
  }));
}
