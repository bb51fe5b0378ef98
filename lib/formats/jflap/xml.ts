import { XMLParser, XMLValidator } from "fast-xml-parser";
import { repairGarbled } from "../../text/garbled.ts";
import { characterOfEntity } from "../markup.ts";
import { FormatError } from "../types.ts";
import { quote } from "../wording.ts";

export interface XmlElement {
  /** In lower case. */
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlElement[];
  /** The text directly inside, untrimmed. */
  readonly text: string;
}

type ParsedNode = Record<string, unknown>;

const ATTRIBUTES = ":@";
const TEXT = "#text";
const CDATA = "#cdata";

/** The document as an element whose children are its roots. Entities that a file defines are never expanded. */
export function parseXml(source: string): XmlElement {
  if (/<!ENTITY/i.test(source)) throw new FormatError("This XML defines entities, which Powerset does not expand.");
  const xml = source.trim();
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true) {
    const { line, msg } = verdict.err;
    const isCutShort = /^(?:Unclosed tag|Invalid '\[)/.test(msg);
    throw new FormatError(
      isCutShort
        ? "This XML ends early: the file may have been cut short."
        : `This XML is damaged on line ${line}: ${msg}`,
    );
  }
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    parseTagValue: false,
    trimValues: false,
    processEntities: false,
    cdataPropName: CDATA,
  });
  try {
    return toElement("", parser.parse(xml), {});
  } catch (error) {
    if (error instanceof FormatError || !(error instanceof Error)) throw error;
    throw new FormatError(`This XML cannot be read: ${error.message}`);
  }
}

function toElement(tag: string, nodes: ParsedNode[], attributes: object): XmlElement {
  const children: XmlElement[] = [];
  let text = "";
  for (const node of nodes) {
    const key = Object.keys(node).find((name) => name !== ATTRIBUTES) ?? TEXT;
    if (key === TEXT) text += decode(String(node[TEXT]));
    else if (key === CDATA) text += (node[CDATA] as ParsedNode[]).map((part) => part[TEXT]).join("");
    else children.push(toElement(key, node[key] as ParsedNode[], node[ATTRIBUTES] ?? {}));
  }
  const decoded = Object.entries(attributes).map(([name, value]) => [name.slice(1), decode(String(value))] as const);
  return { tag: tag.toLowerCase(), attributes: new Map(decoded), children, text };
}

function decode(text: string): string {
  if (!text.includes("&")) return text;
  const decoded = text.replace(/&(#?\w+);/g, (entity, name: string) => {
    const character = characterOfEntity(name);
    if (character === undefined) throw new FormatError(`This XML uses the unknown entity ${quote(entity)}.`);
    return character;
  });
  return repairGarbled(decoded).text;
}

export function childrenOf(parent: XmlElement, tag: string): XmlElement[] {
  return parent.children.filter((child) => child.tag === tag);
}

export function childOf(parent: XmlElement, tag: string): XmlElement | undefined {
  return parent.children.find((child) => child.tag === tag);
}

export function textOf(parent: XmlElement, tag: string): string {
  return childOf(parent, tag)?.text.trim() ?? "";
}

export function escapeXml(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{M}]/gu, (character) => `&#${character.codePointAt(0)};`);
}
