export const ROSTER_LIMITS = { rows: 3_000, textLength: 200 } as const;

/** What tells one student from another, strongest first. */
export const IDENTIFIERS = ["studentId", "lmsId", "email", "username"] as const;

export type Identifier = (typeof IDENTIFIERS)[number];

export interface StudentDetails extends Record<Identifier, string | null> {
  /** As it is spoken: "First Last". */
  name: string;
  /** "Last, First", when the roster tells the two apart. */
  sortName: string | null;
  section: string | null;
}

/** One student of a roster. Its name is empty when the roster gives only an address or an id. */
export interface RosterEntry extends StudentDetails {
  row: number;
  group: string | null;
}

export interface RowNote {
  row: number;
  message: string;
}

export const IDENTIFIER_LABELS: Record<Identifier, string> = {
  studentId: "student ID",
  lmsId: "LMS ID",
  email: "email",
  username: "username",
};

export const NO_DETAILS: StudentDetails = {
  name: "",
  sortName: null,
  section: null,
  studentId: null,
  lmsId: null,
  email: null,
  username: null,
};

// Normalizing takes time quadratic in the length of a run of accents, and no writing needs more than thirty.
const PILED_ACCENTS = /(\p{M}{30})\p{M}+/gu;

/** One line of storable text: no control characters, lone surrogates, invisible marks or runs of spaces. */
export function tidy(text: string): string {
  return text
    .replace(/[\p{Cs}\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(PILED_ACCENTS, "$1")
    .trim()
    .normalize("NFC");
}

export function isEmail(text: string): boolean {
  return /^[^\s@<>,;]+@[^\s@<>,;]+$/.test(text);
}

export function shownName(student: StudentDetails): string {
  return student.name || student.email || student.username || student.studentId || student.lmsId || "";
}

/** True for a student from a roster without names, who is listed under an address or an id instead. */
export function isNameless(student: StudentDetails): boolean {
  return student.name === "" || IDENTIFIERS.some((field) => student[field] === student.name);
}

export function isIdentified(student: StudentDetails): boolean {
  return IDENTIFIERS.some((field) => student[field]);
}
