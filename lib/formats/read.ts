import type { Outcome } from "../outcome.ts";
import { cleanText, decodeText, PILE_OF_ACCENTS } from "../text/decode.ts";
import { repairGarbled } from "../text/garbled.ts";
import { type Format, formatOf } from "./formats.ts";
import { DOT_OPENING, isJson, isXml, MERMAID_OPENING } from "./recognise.ts";
import { FormatError, type Reading, type ReadOptions } from "./types.ts";
import { KNOWN_FORMATS, NOT_RECOGNISED, quote } from "./wording.ts";

export interface MachineFile extends Reading {
  readonly format: Format;
}

const OTHER_FILES: readonly [signature: RegExp, what: string][] = [
  [/^PK(?:\cC\cD|\cE\cF)/, "a ZIP archive or an Office document. Unpack it, or copy the table out of it"],
  [/^%PDF-/, "a PDF document"],
  [/^(?:.PNG\n|GIF8[79]a|.{6}(?:JFIF|Exif)\0)/s, "a picture"],
  [/^\{\\rtf/, "a rich text document. Save it as plain text"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer, not the file itself"],
  [/\0/, "a binary file"],
  [PILE_OF_ACCENTS, "not ordinary text: hundreds of accents are piled on one letter"],
  [/^(?![\s]*[{<])[\s\S]*\\begin\{tikzpicture\}/, "a TikZ picture, which Powerset writes but does not read"],
];

/** The one door for machines from outside: a file's bytes or pasted text, in any format, recognised by its content. */
export async function readMachine(
  input: Uint8Array | string,
  options: ReadOptions = {},
): Promise<Outcome<MachineFile>> {
  const decoded = typeof input === "string" ? cleanText(input) : decodeText(input, options.encoding);
  try {
    if (decoded.text.trim() === "") throw new FormatError("The file is empty.");
    const other = OTHER_FILES.find(([signature]) => signature.test(decoded.text));
    if (other) throw new FormatError(`This is ${other[1]}. ${KNOWN_FORMATS}`);
    const { text, warnings } = unwrap(decoded.text);
    const format = formatOf(text);
    if (!format?.reader) throw new FormatError(NOT_RECOGNISED);
    const reading = await (await format.reader.load())(text, options);
    refuseDamagedSymbols(reading);
    return {
      ok: true,
      value: { ...reading, format, warnings: [...decoded.warnings, ...warnings, ...reading.warnings] },
    };
  } catch (error) {
    if (error instanceof FormatError) return { ok: false, error: error.message };
    // Patterns and parsers give up with this on input that is absurdly long or deep.
    if (error instanceof RangeError)
      return { ok: false, error: `The file is too large or too deeply nested to read: ${error.message}.` };
    throw error;
  }
}

/** Takes a machine out of the Markdown code fence that notes and chat put around it. */
function unwrap(text: string): { text: string; warnings: string[] } {
  if (isJson(text) || isXml(text)) return { text, warnings: [] };
  // This is how `convert --steps` sets its result apart from the tables of its working.
  const result = text.split(/^```powerset\n/m)[1];
  if (result) return { text: result.replace(/\n```\n*$/, ""), warnings: [] };
  const parts = text.split(/^[ \t]*(?:`{3,}|~{3,})[^\n`]*$/m);
  const blocks = parts.filter((_, index) => index % 2 === 1);
  const sources = blocks.filter(
    (block) => isJson(block) || isXml(block) || DOT_OPENING.test(block) || MERMAID_OPENING.test(block),
  );
  if (sources.length > 0) {
    return {
      text: sources[0],
      warnings: sources.length > 1 ? [`There are ${sources.length} diagrams here. The first was opened.`] : [],
    };
  }
  return { text: parts.join(""), warnings: [] };
}

/** What survives decoding: bytes that meant nothing, and garbled text that was hidden behind escapes. */
function refuseDamagedSymbols({ automaton }: Reading): void {
  for (const read of new Set(automaton.transitions.map((transition) => transition.read))) {
    const meant = repairGarbled(read).text;
    if (meant !== read)
      throw new FormatError(`The label ${quote(read)} looks like ${quote(meant)} garbled by a wrong encoding.`);
    if (read.includes("\ufffd"))
      throw new FormatError(`The label ${quote(read)} has a character that a wrong encoding destroyed.`);
  }
}
