import { expect, test } from "vitest";
import { type RosterEntry, type StudentDetails, shownName } from "./entry.ts";
import { planImport, withDetails } from "./plan-import.ts";
import { readRoster } from "./read-roster.ts";
import { suggestMerges } from "./suggest-merges.ts";

function entriesOf(text: string): RosterEntry[] {
  const reading = readRoster(text);
  if (!reading.ok) throw new Error(reading.error);
  return reading.entries;
}

/** The class after each roster has been imported in turn. */
function importing(...rosters: string[]): StudentDetails[] {
  const students: StudentDetails[] = [];
  for (const roster of rosters) {
    for (const { entry, known } of planImport(entriesOf(roster), students).rows) {
      if (known) Object.assign(known, withDetails(known, entry));
      else students.push({ ...entry, name: shownName(entry) });
    }
  }
  return students;
}

const EXPORTS = {
  canvas: 'Student,ID,SIS User ID,SIS Login ID,Section\n"One, Sample",41,00123,one,A\n"Two, Sample",42,00456,two,A',
  canvasWithoutSis: 'Student,ID,Section\n"Two, Sample",42,A\n"One, Sample",41,A',
  moodle: "First name,Last name,ID number,Email address\nSample,One,00123,one@example.edu\nSample,Two,,two@example.edu",
  blackboardViaExcel: "Last Name\tFirst Name\tUsername\tStudent ID\nONE\tSAMPLE\tOne\t123\nTWO\tSAMPLE\tTwo\t456",
  plain: "Sample Two <TWO@example.edu>\nSample One <one@example.edu>",
};

const PAIRS = Object.entries(EXPORTS).flatMap((first) =>
  Object.entries(EXPORTS).map((second) => [first[0], second[0], first[1], second[1]]),
);

test.each(PAIRS)("%s and then %s is still a class of two", (_first, _second, first, second) => {
  const { rows, notes, absent } = planImport(entriesOf(second), importing(first));
  expect(rows.map(({ known }) => known?.name.toLowerCase())).toEqual(
    entriesOf(second).map(({ name }) => name.toLowerCase()),
  );
  expect([notes, absent]).toEqual([[], []]);
});

test("each export adds what it knows, and leading zeros survive a spreadsheet", () => {
  expect(importing(EXPORTS.canvas, EXPORTS.blackboardViaExcel, EXPORTS.moodle)[0]).toMatchObject({
    name: "Sample One",
    studentId: "00123",
    lmsId: "41",
    email: "one@example.edu",
    section: "A",
  });
});

test("a list of addresses is given its names by a later export", () => {
  expect(importing("one@example.edu\ntwo@example.edu", EXPORTS.canvas).map(({ name }) => name)).toEqual([
    "Sample One",
    "Sample Two",
  ]);
});

test("a change of name or address is an update", () => {
  const students = importing(
    "Name,ID,Email\nSample One,1,one@example.edu",
    "Name,ID,Email\nOther Name,1,one@example.edu",
    "Name,ID,Email\nOther Name,1,other@example.edu",
  );
  expect(students).toMatchObject([{ name: "Other Name", email: "other@example.edu" }]);
});

test("namesakes stay two people, and are not guessed between", () => {
  const namesakes = "Name,ID\nSample One,1\nSample One,2";
  expect(importing(namesakes, namesakes)).toHaveLength(2);
  const { rows, notes, absent } = planImport(entriesOf("Sample One <a@example.edu>"), importing(namesakes));
  expect([rows, absent]).toEqual([[], []]);
  expect(notes[0].message).toContain("unclear which Sample One");
});

test("a namesake in another section is someone else", () => {
  expect(
    importing("Name,Username,Section\nSample One,x,A", "Name,Email,Section\nSample One,y@example.edu,B"),
  ).toHaveLength(2);
});

test("an ID that only numbers the rows never turns one student into another", () => {
  const students = importing("ID,Name,Email\n1,Sample One,one@example.edu");
  const { rows, notes } = planImport(entriesOf("ID,Name,Email\n1,Sample Two,two@example.edu"), students);
  expect(rows).toEqual([]);
  expect(notes[0].message).toBe("Left out, because the student ID 1 belongs to Sample One.");
});

test("a repeated row counts once, and a shared address is reported", () => {
  const text = "Name,ID,Email\nSample One,1,one@example.edu\nSample One,1,\nSample Two,2,one@example.edu";
  const { rows, notes } = planImport(entriesOf(text), []);
  expect(rows.map(({ entry }) => entry.name)).toEqual(["Sample One"]);
  expect(notes.map(({ message }) => message)).toEqual([
    "Repeats row 2, so it counts once.",
    "Left out, because row 2 has the same email one@example.edu.",
  ]);
});

test("a merge is suggested only when one student fits one place", () => {
  const places = entriesOf(
    "Sample One <one@example.edu>\nSample Two <two@example.edu>\nSample Three <three@example.edu>",
  );
  const joiners = entriesOf(
    "S. One <one@example.edu>\nSample Two <x@example.edu>\nSample Three <y@example.edu>\nSample Three <z@example.edu>",
  );
  expect(
    suggestMerges(places, joiners).map(({ place, joined, sameLogin }) => [place.name, joined.email, sameLogin]),
  ).toEqual([
    ["Sample One", "one@example.edu", true],
    ["Sample Two", "x@example.edu", false],
  ]);
});
