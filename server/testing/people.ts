import { randomBytes } from "node:crypto";
import { readRoster } from "@/lib/roster/read-roster.ts";
import { loadCourse, loadMember } from "../classroom/access";
import { createCourse } from "../classroom/courses";
import { placeFor } from "../classroom/people/joining";
import { importRoster, rosterSchema } from "../classroom/roster";
import { database } from "../runtime";

export const PASSWORD = "a long test passphrase";

export function newAccount(login = `sample-${randomBytes(4).toString("hex")}@example.edu`) {
  return { name: "Sample Student", login, password: PASSWORD };
}

export function addUser(fields = {}) {
  return database().user.create({ data: { name: "Sample Student", email: newAccount().login, ...fields } });
}

export function tokenOf(path) {
  return new URL(path, "http://example.edu").searchParams.get("token");
}

export function entriesOf(roster) {
  return rosterSchema.parse(readRoster(roster).entries);
}

/** How many of these, all started at once, succeed. */
export async function successes(attempts) {
  return (await Promise.allSettled(attempts)).filter(({ status }) => status === "fulfilled").length;
}

/** A course with only its instructor. */
export async function addCourse(teacher) {
  const instructor = teacher ?? (await addUser({ name: "Sample Instructor", canTeach: true }));
  const course = await createCourse(instructor, { name: "Sample course", timeZone: "UTC" });
  const access = (user = instructor) => loadCourse(user, course.id);
  return {
    course,
    instructor,
    access,
    member: (placeId, user = instructor) => loadMember(user, placeId, "instructor"),
    students: (where = {}) =>
      database().enrollment.findMany({
        where: { courseId: course.id, role: "student", ...where },
        include: { group: true },
        orderBy: { name: "asc" },
      }),
    async enroll(role = "student", person) {
      const user = person ?? (await addUser());
      const place = await database().enrollment.create({ data: { courseId: course.id, ...placeFor(user, role) } });
      return { ...user, placeId: place.id };
    },
    import: async (roster, options = {}) =>
      importRoster(await access(), entriesOf(roster), { useGroups: true, dropAbsent: false, ...options }),
  };
}
