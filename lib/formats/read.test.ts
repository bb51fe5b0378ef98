import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SEEDED } from "../automata/testing.ts";
import { checkNfa } from "../diagram/check.ts";
import { decodeWindows1252 } from "../text/windows-1252.ts";
import { importDiagram } from "./import-diagram.ts";
import { readMachine } from "./read.ts";
import { expectSameLanguage, expectSample, opened, readsOf, refusalOf, SAMPLE } from "./testing.ts";

const FOLDER = new URL("../../examples/formats/", import.meta.url);
const sample = (name: string): string => readFileSync(new URL(name, FOLDER), "utf8");
const GREEK_BYTES = new Map(Object.entries({ ε: "\xe5", λ: "\xeb", "→": "->", "∅": "-", "⁺": "^+" }));

const SAVINGS: Record<string, (text: string) => Uint8Array> = {
  "UTF-8": (text) => Buffer.from(text),
  "a byte-order mark and CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "CR and empty lines": (text) => Buffer.from(`\r${text.replaceAll("\n", "\r\r")}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16, big-endian, unmarked": (text) => Buffer.from(text, "utf16le").swap16(),
  "the Greek code page": (text) =>
    Buffer.from(
      text.replace(/[^\0-~]/g, (sign) => GREEK_BYTES.get(sign) ?? sign),
      "latin1",
    ),
  "garbled by Windows": (text) => Buffer.from(decodeWindows1252(Buffer.from(`\ufeff${text}`))),
  "garbled twice": (text) => Buffer.from(decodeWindows1252(Buffer.from(decodeWindows1252(Buffer.from(text))))),
  "garbled by a Mac": (text) => Buffer.from(new TextDecoder("macintosh").decode(Buffer.from(text))),
  "a code fence": (text) => Buffer.from(`\`\`\`\n${text}\`\`\`\n`),
};

describe.each(readdirSync(FOLDER))("%s", (name) => {
  const text = sample(name);

  test.each(Object.keys(SAVINGS))("saved with %s", async (saving) => {
    const { automaton, format } = await opened(SAVINGS[saving](text));
    if (format.id === "regex") expectSameLanguage(automaton, SAMPLE);
    else expectSample(automaton);
  });

  test("opens or is refused with a cause, however it is damaged", async () => {
    const place = fc.nat(text.length);
    const junk = fc.constantFrom("", ..."\"'{}[]()<>|,;&\\$*\n-9", "null", "__proto__", "\ud800", "1e999");
    const damage = fc.array(
      fc.tuple(
        place,
        fc.oneof(fc.nat(3), place),
        fc.oneof(
          junk,
          place.map((at) => text.slice(at, at + 30)),
        ),
      ),
      {
        minLength: 1,
        maxLength: 3,
      },
    );
    const survives = fc.asyncProperty(damage, async (edits) => {
      const damaged = edits.reduce((copy, [at, cut, added]) => copy.slice(0, at) + added + copy.slice(at + cut), text);
      const outcome = await readMachine(damaged);
      if (!outcome.ok) return void expect(outcome.error).toMatch(/\w+ \w+/);
      const checked = checkNfa(outcome.value.automaton);
      expect(checked.ok || checked.defects.length > 0).toBe(true);
    });
    await fc.assert(survives, { ...SEEDED, numRuns: 100 });
  });
});

test.each([
  ["", /empty/],
  ["garbage", /not recognised/],
  ["this is not a machine (really)", /not recognised/],
  ["Dear grader,\nI ran out of time, sorry.\n", /not recognised/],
  ["%PDF-1.7\n", /PDF/],
  ["PK\u0003\u0004\0", /ZIP/],
  ['<svg xmlns="http://www.w3.org/2000/svg"/>', /SVG/],
  ['{\n"states": [\n}', /not valid JSON/],
  ["[]", /must be an object/],
  ['{"format": "powerset/2"}', /powerset\/2/],
  [sample("powerset.json").replace('"read": "b", ', ""), /"transitions\[2\].read" is missing/],
  [sample("powerset.json").replace('"read": ""', '"read": "\\u00ce\\u00b5"'), /garbled/],
  [sample("table.csv").replace("ε", "\ufffd"), /encoding/],
  [sample("automatarium.json").replace("FSA", "PDA"), /pushdown/],
  [sample("automata-lib.json").replace('"a": ["q0", "q1"]', '"a": "q0", "a": "q1"'), /given twice/],
  [sample("automata-lib.json").replace("{", '{"tape_symbols": [],'), /Turing/],
])("refuses case %#, naming the cause", async (text, cause) => {
  expect(await refusalOf(text)).toMatch(cause);
});

test.each([
  ["[8-b]", ["8", "9", "a", "b"]],
  ["x[0-1]", ["x", "0", "1"]],
  ["!a", ["b"]],
  ["!(b&c)", ["a"]],
  ["![b-d]", ["a"]],
  ["!", ["!"]],
])("Automatarium's %s is any of %j", async (label, reads) => {
  const file = await opened(sample("automatarium.json").replace('"ab"', `"${label}"`));
  expect(readsOf(file).slice(4)).toEqual(reads);
  expect(/assumed.*a b/.test(file.warnings.join())).toBe(/^!./.test(label));
});

describe("importing into the app", () => {
  test("places every state, and leaves out an arrow to nowhere with a warning", async () => {
    const outcome = await importDiagram(new Blob([sample("automata-lib.json").replace('"b": ["q1"]', '"b": ["q9"]')]));
    expect(outcome).toMatchObject({ value: { diagram: { states: Array(3).fill({ x: expect.any(Number) }) } } });
    expect(outcome.ok && outcome.value.diagram.transitions).toHaveLength(5);
    expect(outcome.ok && outcome.value.warnings.join()).toMatch(/left out: “q9”/);
  });

  test("applies the limits that the command line does not have", async () => {
    const chain = `start: 0\n${Array.from({ length: 500 }, (_, state) => `(${state}, a, ${state + 1})`).join("\n")}`;
    expect((await opened(chain)).automaton.states).toHaveLength(501);
    expect(await importDiagram(chain)).toEqual({ ok: false, error: expect.stringContaining("500 states") });
    expect(await importDiagram(" ".repeat(6_000_000))).toEqual({ ok: false, error: expect.stringContaining("5 MB") });
  });
});
