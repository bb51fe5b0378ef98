import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText } from "../text/decode.ts";
import type { RosterEntry } from "./entry.ts";
import { readRoster } from "./read-roster.ts";

const CANVAS = `Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (101),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,10.00,(read only)
"Één, Sample",4101,00123,sample1,CS 301-01,9.50,95.00
"O'Two, Sample, Jr.",4102,00456,sample2@example.edu,CS 301-02,,
"Student, Test",4199,,8f2c6a1d0b7e4f3a9c5d2e1f0a9b8c7d6e5f4a3b,CS 301-01,,
`;

const MOODLE = `First name,Last name,ID number,Email address,Groups
Sample,Één,00123,Sample1@Example.edu,Team 1
Sample,Two,,sample2@example.edu,
`;

function read(text: string): { entries: RosterEntry[]; notes: string[] } {
  const reading = readRoster(text);
  if (!reading.ok) throw new Error(reading.error);
  return { entries: reading.entries, notes: reading.notes.map(({ row, message }) => `${row}: ${message}`) };
}

const people = (text: string): string[] =>
  read(text).entries.map(({ name, email, username, studentId }) => [name, email, username, studentId].join("|"));

describe("exports", () => {
  test("Canvas's keeps both ids and the section, without the points row or the test student", () => {
    const { entries, notes } = read(CANVAS);
    expect(entries).toMatchObject([
      {
        name: "Sample Één",
        sortName: "Één, Sample",
        lmsId: "4101",
        studentId: "00123",
        username: "sample1",
        section: "CS 301-01",
        email: null,
      },
      { name: "Sample O'Two Jr.", sortName: "O'Two, Sample, Jr.", lmsId: "4102", username: "sample2@example.edu" },
    ]);
    expect(notes).toEqual(["6: Canvas's test student is left out."]);
  });

  test("Canvas's points row is no student in any language", () => {
    expect(people(CANVAS.replace("Points Possible", "Mögliche Punkte"))).toEqual(people(CANVAS));
  });

  test("Blackboard's is tab-separated UTF-16", () => {
    const text =
      '\ufeff"Last Name"\t"First Name"\t"Username"\t"Student ID"\r\n"Één"\t"Sample"\t"sample1"\t"00123"\r\n"A"\t"B"\t"b_previewuser"\t""\r\n';
    expect(people(decodeText(Buffer.from(text, "utf16le")).text)).toEqual(["Sample Één||sample1|00123"]);
  });

  test.each<[string, (text: string) => string]>([
    ["as it is", (text) => text],
    ["with semicolons", (text) => `sep=;\n${text.replaceAll(",", ";")}`],
    [
      "as a Markdown table",
      (text) =>
        `\`\`\`\n${text.replace(/^.+$/gm, (row) => `| ${row.replaceAll(",", " | ")} |`).replace("\n", "\n|---|---|\n")}\`\`\``,
    ],
    ["with old line endings", (text) => text.replaceAll("\n", "\r")],
    ["under a title", (text) => `Participants\nSpring term, section 1\n\n${text}`],
    ["above a total", (text) => `${text}\nTotal,2\n`],
    ["with headings in another style", (text) => text.replace(/^.*/, "FIRST_NAME, surname ,Id Number,E-Mail,GROUPS")],
    ["in German", (text) => text.replace(/^.*/, "Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Gruppen")],
    ["with an unknown heading over the addresses", (text) => text.replace("Email address", "Contact")],
    ["with the header repeated", (text) => text.replace("Sample,Two", `${text.split("\n")[0]}\nSample,Two`)],
    ["with ids protected from a spreadsheet", (text) => text.replace("00123", '="00123"')],
    ["with ids given decimals", (text) => text.replace("00123", "00123.0")],
    ["with decomposed accents and hard spaces", (text) => text.normalize("NFD").replaceAll(",S", ",\u00a0S")],
    ["in a Windows code page", (text) => decodeText(Buffer.from(text, "latin1")).text],
  ])("Moodle's is read %s", (_, change) => {
    expect(read(change(MOODLE)).entries).toMatchObject([
      {
        name: "Sample Één",
        sortName: "Één, Sample",
        studentId: "00123",
        email: "sample1@example.edu",
        group: "Team 1",
      },
      { name: "Sample Two", studentId: null, email: "sample2@example.edu", group: null },
    ]);
  });

  test("of several Moodle groups the smallest is taken, with a note", () => {
    const { entries, notes } = read('Name,Groups\nSample One,"Lab, Team 1"\nSample Two,Lab');
    expect(entries.map(({ group }) => group)).toEqual(["Team 1", "Lab"]);
    expect(notes).toEqual(["2: In 2 groups; the smallest, “Team 1”, is taken."]);
  });

  test("teachers are not imported as students", () => {
    expect(people("Name,Role\nSample One,Student\nSample Two,Non-editing teacher\nSample Three,TA")).toEqual([
      "Sample One|||",
    ]);
  });
});

test.each([
  ["one@example.edu", ["|one@example.edu||"]],
  [
    "one@example.edu, two@example.edu; three@example.edu",
    ["|one@example.edu||", "|two@example.edu||", "|three@example.edu||"],
  ],
  [
    '"One, Sample" <one@example.edu>; Two, Sample <two@example.edu>',
    ["Sample One|one@example.edu||", "Sample Two|two@example.edu||"],
  ],
  ["Sample One, one@example.edu, 00123", ["Sample One|one@example.edu||00123"]],
  ["One,\u00a0Sample\tone@example.edu", ["Sample One|one@example.edu||"]],
  ["Sample,One,one@example.edu,checked", ["Sample One|one@example.edu||"]],
  [
    '"Sample\nOne",one@example.edu\n"Sample\tTwo",two@example.edu',
    ["Sample One|one@example.edu||", "Sample Two|two@example.edu||"],
  ],
  [
    "1. Sample One (one@example.edu)\n- Sample Two - two@example.edu",
    ["Sample One|one@example.edu||", "Sample Two|two@example.edu||"],
  ],
  ["CS 301 Spring\n\n00123 Sample One\n00456 Sample Two", ["Sample One|||00123", "Sample Two|||00456"]],
  ["Sample One,sample1\nsample2", ["Sample One||sample1|", "||sample2|"]],
  ["Class list:\nOne, Sample\nTest Student", ["Sample One|||", "Test Student|||"]],
  ["Students\nSample One\nSample Two, two@example.edu", ["Sample One|||", "Sample Two|two@example.edu||"]],
  ["Имя,Email\nSample One,one@example.edu", ["Sample One|one@example.edu||"]],
  ["Name,Email\nOne, Sample,one@example.edu", ["Sample One|one@example.edu||"]],
  ["Name,Email\n__proto__,one@example.edu", ["__proto__|one@example.edu||"]],
])("the list %j is read", (text, expected) => {
  expect(people(text)).toEqual(expected);
});

test("a value that cannot be right is ignored, with a note", () => {
  const text = "Name,Student ID,Email\nSample One,1.23457E+11,one at example.edu";
  expect(people(text)).toEqual(["Sample One|||"]);
  expect(read(text).notes).toEqual([
    expect.stringContaining("not an email address"),
    expect.stringContaining("rounded the ID"),
  ]);
});

test.each([
  ["", "No students were found"],
  ["Name,Email\n", "No students were found"],
  ["PK\u0003\u0004\0\0", "Save it as CSV"],
  ['Name,Email\n"Sample One,one@example.edu\nSample Two,two@example.edu', "Row 2 has a quotation mark"],
  [Array.from({ length: 3001 }, (_, at) => `s${at}@example.edu`).join("\n"), "can have 3000 students"],
])("bad input %# is refused with its cause", (text, cause) => {
  expect(readRoster(text)).toEqual({ ok: false, error: expect.stringContaining(cause) });
});

test("whatever is pasted gives an error or text that can be stored", () => {
  const piece = fc.constantFrom(
    "Name",
    "Email",
    "ID",
    ",",
    ";",
    "\t",
    "\n",
    '"',
    "<",
    ">",
    "a@b",
    " ",
    "007",
    "É",
    "\ud800",
    "\u0007",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const reading = readRoster(pieces.join(""));
      const values = reading.ok ? reading.entries.flatMap(Object.values) : [];
      expect(values.join("")).not.toMatch(/[\p{Cc}\p{Cs}]/u);
    }),
    { seed: 1, numRuns: 500 },
  );
});
