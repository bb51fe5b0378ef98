import type { StudentDetails } from "../roster/entry.ts";
import { type CsvCell, writeCsv } from "../text/csv.ts";
import { type Gradebook, noteOn, pointsIn, totalOf } from "./gradebook.ts";

export const EXPORT_FORMATS = ["plain", "canvas", "moodle"] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

type Row = Gradebook["rows"][number];

/** An LMS matches rows by address, so one that a student merely typed must not shadow a rostered student's. */
function trustedDetails(rows: readonly Row[]): (row: Row) => StudentDetails {
  const rostered = new Set(rows.flatMap(({ details }) => (details.onRoster ? [details.email, details.username] : [])));
  const unlessTaken = (login: string | null): string | null => (rostered.has(login) ? null : login);
  return ({ details }) =>
    details.onRoster
      ? details
      : { ...details, email: unlessTaken(details.email), username: unlessTaken(details.username) };
}

function firstAndLast({ name, sortName }: StudentDetails): [first: string, last: string] {
  if (sortName) {
    const [last, ...rest] = sortName.split(", ");
    return [rest.join(", "), last];
  }
  const words = name.split(" ");
  return words.length > 1 ? [words.slice(0, -1).join(" "), words[words.length - 1]] : [name, ""];
}

/** An LMS tells columns apart by their headings, and Canvas takes a closing "(12)" for its own assignment's id. */
function headingsOf({ columns }: Gradebook, format: ExportFormat): string[] {
  const used = new Set<string>();
  return columns.map(({ title }) => {
    const base = format === "canvas" ? title.replace(/\((\d+)\)$/, "[$1]") : title;
    let heading = base;
    for (let copy = 2; used.has(heading); copy++) heading = `${base} - ${copy}`;
    used.add(heading);
    return heading;
  });
}

export function exportGrades(
  gradebook: Gradebook,
  format: ExportFormat,
  { missingIsZero }: { missingIsZero: boolean },
): string {
  const { columns, rows } = gradebook;
  const headings = headingsOf(gradebook, format);
  const detailsOf = trustedDetails(rows);
  const grades = ({ cells }: Row): CsvCell[] =>
    cells.map((cell) => (missingIsZero && noteOn(cell) === "missing" ? 0 : pointsIn(cell)));

  const tables: Record<ExportFormat, () => CsvCell[][]> = {
    plain: () => [
      ["Name", "Email", "Username", "Student ID", "Section", "Group", ...headings, "Total"],
      ...rows.map((row) => {
        const { name, email, username, studentId, section } = row.details;
        return [name, email, username, studentId, section, row.groupName, ...grades(row), totalOf(row.cells)];
      }),
    ],
    canvas: () => [
      ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", ...headings],
      ["Points Possible", "", "", "", "", ...columns.map(({ pointsPossible }) => pointsPossible)],
      ...rows.map((row) => {
        const { name, sortName, lmsId, studentId, username, email, section } = detailsOf(row);
        return [sortName ?? name, lmsId, studentId, username ?? email, section, ...grades(row)];
      }),
    ],
    moodle: () => [
      ["First name", "Last name", "ID number", "Email address", ...headings],
      ...rows.map((row) => {
        const details = detailsOf(row);
        return [...firstAndLast(details), details.studentId, details.email, ...grades(row)];
      }),
    ],
  };
  return writeCsv(tables[format](), { byteOrderMark: format === "plain" });
}
