import { expect, test } from "vitest";
import { sketch } from "../../automata/testing.ts";
import { findDefects } from "../../diagram/defects.ts";
import { expectSameLanguage, opened, readsOf, refusalOf } from "../testing.ts";

const STATES = '<state id="0"><initial/></state><state id="7"><final/></state>';

function jff(body: string, type = "fa"): string {
  return `<?xml version="1.0"?><!--Created with JFLAP--><structure>&#13;\n<type>${type}</type>&#13;\n${body}</structure>`;
}

function withRead(read: string): string {
  return jff(`<automaton>${STATES}<transition><from>0</from><to>7</to>${read}</transition></automaton>`);
}

test.each([
  ["", [""]],
  ["<read/>", [""]],
  ["<read>\n\t</read>", [""]],
  ["<read>E</read>", ["E"]],
  ["<read>e</read>", ["e"]],
  ["<read>ab</read>", ["ab"]],
  ["<read>007</read>", ["007"]],
  ["<read>,</read>", [","]],
  ["<read>&lt;</read>", ["<"]],
  ["<read><![CDATA[&]]></read>", ["&"]],
  ["<read>e&#x301;</read>", ["é"]],
  ["<read>[a-c]</read>", ["a", "b", "c"]],
])("%j reads %j", async (read, reads) => {
  const file = await opened(withRead(read));
  expect(readsOf(file)).toEqual(reads);
  expect(file.warnings).toEqual([]);
});

test.each([
  ["<read>λ</read>", [""], /JFLAP itself treats it as a letter/],
  ["<read>&#949;</read>", [""], /letter/],
  ["<read>&#206;&#181;</read>", [""], /letter/],
  ["<read>a, b</read>", ["a", "b"], /one literal string/],
  ["<read>a,Λ</read>", ["a", ""], /one literal string/],
  ["<read>a </read>", ["a"], /Spaces/],
  ["<read> </read>", [" "], /space/],
  ["<read>a+b*</read>", ["a+b*"], /literally/],
  ["<reed>a</reed>", [""], /<reed>/],
])("%j reads %j, with a warning", async (read, reads, warning) => {
  const file = await opened(withRead(read));
  expect(readsOf(file)).toEqual(reads);
  expect(file.warnings.join()).toMatch(warning);
});

test("JFLAP 4 has no wrapper and no names; later files repeat names and have labels", async () => {
  expect((await opened(jff(STATES))).automaton.states).toEqual([
    { id: "0", name: "q0" },
    { id: "7", name: "q7" },
  ]);
  const { automaton } = await opened(
    jff('<state id="1" name="p"><x>1</x><y>2.5</y><label>even</label></state><state id="2" name="p"/>'),
  );
  expect(automaton).toMatchObject({
    states: [{ name: "p", x: 1, y: 2.5 }, { name: "p" }],
    start: null,
    notes: [{ text: "even" }],
  });
});

test("an arrow to a state that does not exist is reported, and is a defect", async () => {
  const { automaton, warnings } = await opened(withRead("<read>a</read>").replace("<to>7", "<to>9"));
  expect(warnings.join()).toMatch(/does not exist: “9”/);
  expect(findDefects(automaton, "nfa", {})).toHaveLength(1);
});

const rule = (left: string, right: string): string =>
  `<production><left>${left}</left><right>${right}</right></production>`;

test.each([
  jff("<expression>!+a(ba)*b</expression>", "re"),
  jff(rule("S", "abS") + rule("S", ""), "grammar"),
  jff(rule("T", "Ab") + rule("A", "Ta") + rule("T", "λ"), "grammar"),
])("expressions and regular grammars open as machines: case %#", async (text) => {
  expectSameLanguage((await opened(text)).automaton, sketch(["p ab p"], ["p"]));
});

test.each([
  [jff(rule("S", "aSb") + rule("S", ""), "grammar"), /context-free/],
  [jff("", "pda"), /pushdown/],
  [jff("", "turing"), /Turing/],
  [jff("", "mealy"), /Mealy/],
  [jff("", "moore"), /Moore/],
  [jff("", "lsystem"), /L-system/],
  ['<?xml version="1.0"?><structure type="editor_panel"><structure type="fsa"/></structure>', /JFLAP 8/],
  [withRead("<read>a</read><pop>Z</pop>"), /pushdown/],
  [withRead("<read>[z-a]</read>"), /backwards/],
  [withRead("<read>a</read>").slice(0, -24), /cut short/],
  [jff(STATES + STATES), /given twice/],
  [`<!DOCTYPE s [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><structure><type>&b;</type></structure>`, /entities/],
  [jff(`${"<a>".repeat(20_000)}${"</a>".repeat(20_000)}`), /nested/i],
])("refuses case %#", async (text, cause) => {
  expect(await refusalOf(text)).toMatch(cause);
});
