import { expect, test } from "vitest";
import { NO_DETAILS } from "../roster/entry.ts";
import { exportGrades } from "./grade-export.ts";

const row = (details, cells) => ({ groupName: null, cells, details: { ...NO_DETAILS, onRoster: true, ...details } });
const ROSTERED = {
  name: "Sample Één",
  sortName: "Één, Sample",
  lmsId: "71",
  studentId: "00042",
  username: "s1",
  email: "s1@example.edu",
  section: "A",
};
const GRADEBOOK = {
  columns: [
    { title: "Quiz (2)", pointsPossible: 10 },
    { title: "Quiz (2)", pointsPossible: 2.5 },
  ],
  rows: [
    row(ROSTERED, [
      [7.5, "late"],
      [null, "missing"],
    ]),
    row({ name: "=1+1", email: "s1@example.edu", onRoster: false }, [0, null]),
  ],
};
const lines = (format, missingIsZero = false) =>
  exportGrades(GRADEBOOK, format, { missingIsZero }).trimEnd().split("\r\n");

test("Canvas gets its five columns, a Points Possible row, and no address that a student borrowed", () => {
  expect(lines("canvas")).toEqual([
    "Student,ID,SIS User ID,SIS Login ID,Section,Quiz [2],Quiz [2] - 2",
    "Points Possible,,,,,10,2.5",
    '"Één, Sample",71,00042,s1,A,7.5,',
    `"'=1+1",,,,,0,`,
  ]);
});

test("Moodle gets split names, and missing work as zero only when asked and only once closed", () => {
  expect(lines("moodle", true)).toEqual([
    "First name,Last name,ID number,Email address,Quiz (2),Quiz (2) - 2",
    "Sample,Één,00042,s1@example.edu,7.5,0",
    `"'=1+1",,,,0,`,
  ]);
});

test("the plain form has a byte-order mark and a total", () => {
  expect(lines("plain").slice(0, 2)).toEqual([
    "\ufeffName,Email,Username,Student ID,Section,Group,Quiz (2),Quiz (2) - 2,Total",
    "Sample Één,s1@example.edu,s1,00042,A,,7.5,,7.5",
  ]);
});
