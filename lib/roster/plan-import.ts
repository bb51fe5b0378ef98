import {
  IDENTIFIER_LABELS,
  IDENTIFIERS,
  type RosterEntry,
  type RowNote,
  type StudentDetails,
  shownName,
} from "./entry.ts";
import {
  differences,
  exactKeys,
  isSamePerson,
  LOOSE_KEYS,
  namesAreAlike,
  StudentIndex,
  withoutZeros,
} from "./identity.ts";
import { nameKey } from "./names.ts";

/** Decides which rows of a roster are students the course already has. A row in doubt is left out, never guessed. */

export interface ImportPlan<Known> {
  rows: { entry: RosterEntry; known: Known | null }[];
  notes: RowNote[];
  /** Those whom no row is, or might be, about. */
  absent: Known[];
}

/** What is known once a roster's row is added to it. A blank erases nothing, and an id keeps its leading zeros. */
export function withDetails(known: StudentDetails, entry: StudentDetails): StudentDetails {
  const id = (field: "studentId" | "lmsId"): string | null => {
    const [had, given] = [known[field], entry[field]];
    return had && given && withoutZeros(had) === given ? had : (given ?? had);
  };
  return {
    name: entry.name || known.name,
    sortName: entry.sortName ?? (entry.name && nameKey(entry.name) !== nameKey(known.name) ? null : known.sortName),
    studentId: id("studentId"),
    lmsId: id("lmsId"),
    email: entry.email ?? known.email,
    username: entry.username ?? known.username,
    section: entry.section ?? known.section,
  };
}

function sharedLabel(entry: StudentDetails, other: StudentDetails): string {
  const field = IDENTIFIERS.find((one) => entry[one] && entry[one].toLowerCase() === other[one]?.toLowerCase());
  return field ? `${IDENTIFIER_LABELS[field]} ${entry[field]}` : "login";
}

function withoutRepeats(entries: readonly RosterEntry[], notes: RowNote[]): RosterEntry[] {
  const kept: RosterEntry[] = [];
  const seen = new StudentIndex<RosterEntry>((student) => {
    const exact = exactKeys(student);
    return exact.length > 0 ? exact : [`name:${nameKey(student.name)}:${student.section}`];
  });
  for (const entry of entries) {
    const earlier = seen.find(entry).at(0);
    const { row } = entry;
    if (!earlier) {
      const copy = { ...entry };
      kept.push(copy);
      seen.add(copy);
    } else if (exactKeys(entry).length === 0) {
      notes.push({
        row,
        message: `Repeats the name in row ${earlier.row}. If they are two people, give each an email or ID.`,
      });
    } else if (differences(entry, earlier).length === 0 && isSamePerson(entry, earlier)) {
      notes.push({ row, message: `Repeats row ${earlier.row}, so it counts once.` });
      seen.add(Object.assign(earlier, withDetails(entry, earlier), { group: earlier.group ?? entry.group }));
    } else {
      notes.push({ row, message: `Left out, because row ${earlier.row} has the same ${sharedLabel(entry, earlier)}.` });
    }
  }
  return kept;
}

function mayBeSame(entry: StudentDetails, known: StudentDetails): boolean {
  const sharesNumber = entry.studentId && withoutZeros(entry.studentId) === withoutZeros(known.studentId);
  const isInOtherSection = entry.section && known.section && entry.section !== known.section;
  return (
    differences(entry, known).length === 0 && namesAreAlike(entry, known) && Boolean(sharesNumber || !isInOtherSection)
  );
}

export function planImport<Known extends StudentDetails>(
  entries: readonly RosterEntry[],
  known: readonly Known[],
): ImportPlan<Known> {
  const notes: RowNote[] = [];
  const rows = withoutRepeats(entries, notes);
  const open = new Set(rows);
  const free = new Set(known);
  const matches = new Map<RosterEntry, Known>();
  const doubts = new Map<RosterEntry, { message: string; candidates: Known[] }>();
  const match = (entry: RosterEntry, student: Known): void => {
    matches.set(entry, student);
    doubts.delete(entry);
    open.delete(entry);
    free.delete(student);
  };

  const exact = new StudentIndex(exactKeys, known);
  for (const entry of rows) {
    const candidates = exact.find(entry);
    const [first] = candidates;
    if (!first) continue;
    if (candidates.length === 1 && free.has(first) && isSamePerson(entry, first)) {
      match(entry, first);
      continue;
    }
    const owners = candidates.map((one) => `the ${sharedLabel(entry, one)} belongs to ${shownName(one)}`);
    doubts.set(entry, { message: `Left out, because ${owners.join(" and ")}.`, candidates });
    open.delete(entry);
  }

  for (const keysOf of LOOSE_KEYS) {
    const students = new StudentIndex(keysOf, free);
    const rivals = new StudentIndex(keysOf, open);
    for (const entry of [...open]) {
      const candidates = students.find(entry).filter((student) => mayBeSame(entry, student));
      const [first] = candidates;
      if (!first) continue;
      if (candidates.length === 1 && rivals.find(first).filter((rival) => mayBeSame(rival, first)).length === 1) {
        match(entry, first);
      } else {
        const message = `Left out, because it is unclear which ${shownName(first)} this is. Add a student ID or email that the course knows.`;
        doubts.set(entry, { message, candidates });
      }
    }
  }

  for (const [{ row }, { message, candidates }] of doubts) {
    notes.push({ row, message });
    for (const candidate of candidates) free.delete(candidate);
  }
  return {
    rows: rows.filter((entry) => !doubts.has(entry)).map((entry) => ({ entry, known: matches.get(entry) ?? null })),
    notes,
    absent: [...free],
  };
}
