import { FormatError, type Reading } from "../types.ts";
import { notFinite, quote } from "../wording.ts";
import { readJflapAutomaton } from "./read-automaton.ts";
import { childOf, parseXml, textOf } from "./xml.ts";

const OTHER_TYPES = new Map([
  ["pda", "a pushdown automaton (PDA)"],
  ["turing", "a Turing machine"],
  ["turingbb", "a Turing machine with building blocks"],
  ["mealy", "a Mealy machine"],
  ["moore", "a Moore machine"],
  ["lsystem", "an L-system"],
  ["regular pumping lemma", "a pumping lemma game"],
  ["context-free pumping lemma", "a pumping lemma game"],
]);

export async function readJflap(text: string): Promise<Reading> {
  if (/<(?:svg|html)\b/i.test(text) && !/<structure\b/i.test(text)) {
    throw new FormatError("This is an SVG picture or a web page, not a machine. Open the file that it was made from.");
  }
  // Told before parsing, as JFLAP names a Turing machine's blocks with tags that are not always valid XML.
  const other = OTHER_TYPES.get(/<type>([^<]*)/i.exec(text)?.[1].trim().toLowerCase() ?? "");
  if (other) throw new FormatError(notFinite(other));

  const structure = childOf(parseXml(text), "structure");
  if (!structure) throw new FormatError("This XML is not a JFLAP file: it has no <structure>.");
  if (!childOf(structure, "type") && structure.attributes.has("type")) {
    throw new FormatError("This is a JFLAP 8 file. Powerset reads the .jff files of JFLAP 4 to 7.");
  }
  const type = textOf(structure, "type").toLowerCase();
  if (["fa", "dfa", "nfa"].includes(type)) return readJflapAutomaton(structure);
  if (type === "re") return (await import("./read-language.ts")).readJflapExpression(structure);
  if (type === "grammar") return (await import("./read-language.ts")).readJflapGrammar(structure);
  throw new FormatError(type === "" ? "This JFLAP file has no <type>." : notFinite(`the JFLAP type ${quote(type)}`));
}
