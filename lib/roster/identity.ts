import { IDENTIFIERS, type Identifier, isNameless, type StudentDetails } from "./entry.ts";
import { nameKey, wordsOf } from "./names.ts";

/** When two descriptions of a student are of the same person. Each LMS gives a different few of the same facts. */

export type Keys = (student: StudentDetails) => string[];

const lower = (text: string | null): string => text?.toLowerCase() ?? "";

export const withoutZeros = (id: string | null): string => lower(id).replace(/^0+(?=\d+$)/, "");

function keys(kind: string, ...values: string[]): string[] {
  return [...new Set(values)].filter(Boolean).map((value) => `${kind}:${value}`);
}

/** Addresses and usernames are pooled, because Canvas gives an address as the login. */
export const exactKeys: Keys = (student) => [
  ...keys("studentId", lower(student.studentId)),
  ...keys("lmsId", lower(student.lmsId)),
  ...keys("login", lower(student.email), lower(student.username)),
];

/** For students who share no identifier, best first. Each is only believed when it singles out one pair. */
export const LOOSE_KEYS: Keys[] = [
  (student) => keys("number", withoutZeros(student.studentId)),
  (student) => keys("mailbox", ...[student.email, student.username].map((login) => lower(login).split("@")[0])),
  (student) => keys("name", isNameless(student) ? "" : nameKey(student.name)),
];

/** Finds, in time that does not grow with the class, those who have a key in common with a student. */
export class StudentIndex<Student extends StudentDetails> {
  private readonly holders = new Map<string, Set<Student>>();

  constructor(
    private readonly keysOf: Keys,
    students: Iterable<Student> = [],
  ) {
    for (const student of students) this.add(student);
  }

  add(student: Student): void {
    for (const key of this.keysOf(student)) this.holders.set(key, (this.holders.get(key) ?? new Set()).add(student));
  }

  find(student: StudentDetails): Student[] {
    return [...new Set(this.keysOf(student).flatMap((key) => [...(this.holders.get(key) ?? [])]))];
  }
}

/** The identifiers that both have, with different values. Zeros that a spreadsheet dropped are no difference. */
export function differences(a: StudentDetails, b: StudentDetails): Identifier[] {
  return IDENTIFIERS.filter((field) => a[field] && b[field] && withoutZeros(a[field]) !== withoutZeros(b[field]));
}

export function namesAreAlike(a: StudentDetails, b: StudentDetails): boolean {
  const words = wordsOf(a.name);
  return isNameless(a) || isNameless(b) || wordsOf(b.name).some((word) => words.includes(word));
}

/** For two who share an identifier. One alone is not proof: a column called "ID" may only number the rows. */
export function isSamePerson(a: StudentDetails, b: StudentDetails): boolean {
  const theirs = exactKeys(b);
  const shared = exactKeys(a).filter((key) => theirs.includes(key));
  if (shared.length > 1) return true;
  if (differences(a, b).length > 0) return a.name !== "" && nameKey(a.name) === nameKey(b.name);
  return shared[0].startsWith("login:") || namesAreAlike(a, b);
}
