import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { ROSTER_LIMITS, type RosterEntry, type StudentDetails, shownName } from "@/lib/roster/entry.ts";
import { nameKey } from "@/lib/roster/names.ts";
import { type ImportPlan, planImport, withDetails } from "@/lib/roster/plan-import.ts";
import { suggestMerges } from "@/lib/roster/suggest-merges.ts";
import type { RosterOptions, RosterPreview } from "@/lib/roster/views.ts";
import type { Queries } from "../database/client";
import type { Enrollment } from "../database/generated/client";
import { database } from "../runtime";
import type { CourseAccess } from "./access";
import { groupKey, groupsNamed } from "./groups/arrange";
import { changePeople } from "./people/change";
import { detailSchema, detailsOf, detailsSchema, dropPlaces } from "./people/members";

export const rosterSchema = z
  .array(
    detailsSchema
      .extend({
        row: z.int(),
        name: detailSchema.transform((name) => name ?? ""),
        sortName: detailSchema,
        group: detailSchema,
      })
      .refine((entry) => shownName(entry) !== "", "A student needs a name, an email or an ID."),
  )
  .min(1, "No students were found.")
  .max(ROSTER_LIMITS.rows, `A roster can have ${ROSTER_LIMITS.rows} students. Import it in parts.`);

const isActiveStudent = (place: Enrollment): boolean => place.role === "student" && !place.droppedAt;

/** Students who joined by code are not matched, since they could have typed anybody's address. */
function plan(entries: readonly RosterEntry[], places: readonly Enrollment[]): ImportPlan<Enrollment> {
  const rostered = planImport(
    entries,
    places.filter((place) => place.onRoster),
  );
  const unmatched = rostered.rows.filter(({ known }) => !known);
  const staff = places.filter((place) => !place.onRoster && place.role !== "student" && !place.droppedAt);
  // Moodle lists teachers too. A name alone is no reason to think a student is one of them.
  const staffByLogin = new Map(staff.flatMap((one) => [one.email, one.username].map((login) => [login, one] as const)));
  staffByLogin.delete(null);
  for (const row of unmatched) {
    row.known =
      staffByLogin.get(row.entry.email) ?? staffByLogin.get(row.entry.username?.toLowerCase() ?? null) ?? null;
  }
  return { ...rostered, absent: rostered.absent.filter(isActiveStudent) };
}

function updatedDetails(known: Enrollment, entry: RosterEntry): StudentDetails | null {
  const details = withDetails(known, entry);
  return isDeepStrictEqual(details, detailsOf(known)) ? null : details;
}

export async function previewRoster({ course }: CourseAccess, entries: readonly RosterEntry[]): Promise<RosterPreview> {
  const places = await database().enrollment.findMany({ where: { courseId: course.id }, include: { group: true } });
  const groupOf = new Map(places.map((place) => [place.id, groupKey(place.group?.name ?? "")]));
  const { rows, notes, absent } = plan(entries, places);
  const changeOf = (entry: RosterEntry, known: Enrollment | null): RosterPreview["rows"][number]["change"] => {
    if (!known) return "new";
    if (!isActiveStudent(known)) return known.droppedAt ? "dropped" : "staff";
    const movesGroup = entry.group !== null && groupKey(entry.group) !== groupOf.get(known.id);
    return movesGroup || updatedDetails(known, entry) ? "changed" : "same";
  };
  const joiners = places.filter((place) => isActiveStudent(place) && !place.onRoster);
  return {
    rows: rows.map(({ entry, known }) => ({
      ...entry,
      change: changeOf(entry, known),
      knownAs: known && nameKey(known.name) !== nameKey(shownName(entry)) ? known.name : null,
    })),
    notes,
    absent: absent.map(({ name }) => name),
    alreadyJoined: suggestMerges<StudentDetails>(
      rows.flatMap(({ entry, known }) => (known ? [] : [entry])),
      joiners,
    ).length,
  };
}

/** One statement, where a row at a time would hold the course's lock for seconds. */
async function updatePlaces(
  queries: Queries,
  places: (StudentDetails & Pick<Enrollment, "id" | "groupId">)[],
): Promise<void> {
  await queries.$executeRaw`
    UPDATE "Enrollment" AS place
    SET name = given.name, "sortName" = given."sortName", email = given.email, username = given.username,
      "studentId" = given."studentId", "lmsId" = given."lmsId", section = given.section, "groupId" = given."groupId"
    FROM json_populate_recordset(NULL::"Enrollment", ${JSON.stringify(places)}::json) AS given
    WHERE place.id = given.id`;
}

export async function importRoster(
  { course }: CourseAccess,
  entries: readonly RosterEntry[],
  { useGroups, dropAbsent }: RosterOptions,
): Promise<{ added: number; changed: number; dropped: number }> {
  return changePeople(course.id, async (queries, affect) => {
    const courseId = course.id;
    const { rows, absent } = plan(entries, await queries.enrollment.findMany({ where: { courseId } }));
    const students = rows.filter(({ known }) => !known || isActiveStudent(known));
    const groups = await groupsNamed(
      queries,
      courseId,
      useGroups ? students.flatMap(({ entry }) => entry.group ?? []) : [],
    );
    const groupIdOf = ({ group }: RosterEntry): string | undefined =>
      useGroups && group ? groups.get(groupKey(group)) : undefined;

    const added = students.flatMap(({ entry, known }) =>
      known
        ? []
        : {
            ...detailsOf(entry),
            name: shownName(entry),
            courseId,
            role: "student" as const,
            onRoster: true,
            groupId: groupIdOf(entry),
          },
    );
    const changed = students.flatMap(({ entry, known }) => {
      if (!known) return [];
      const groupId = groupIdOf(entry) ?? known.groupId;
      if (groupId !== known.groupId) affect([known]);
      else if (!updatedDetails(known, entry)) return [];
      return { ...withDetails(known, entry), id: known.id, groupId };
    });
    const dropped = dropAbsent ? absent : [];
    await queries.enrollment.createMany({ data: added });
    await updatePlaces(queries, changed);
    await dropPlaces(
      queries,
      dropped.map(({ id }) => id),
    );
    affect(dropped);
    return { added: added.length, changed: changed.length, dropped: dropped.length };
  });
}
