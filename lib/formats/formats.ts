import type { Automaton, Diagram } from "../diagram/types.ts";
import * as looks from "./recognise.ts";
import type { Reader, WriteOptions, Writing } from "./types.ts";

export interface Format {
  /** What `--to` takes. */
  readonly id: string;
  readonly title: string;
  readonly reader?: { recognises(text: string): boolean; load(): Promise<Reader> };
  readonly writer?: {
    readonly extension: string;
    readonly mediaType: string;
    write(automaton: Automaton, options: WriteOptions): Promise<Writing>;
  };
}

async function placed(automaton: Automaton): Promise<Diagram> {
  return (await import("../diagram/layout.ts")).place(automaton);
}

/** Readers are tried from the top. Each module is loaded on first use, which keeps start-up and pages light. */
export const FORMATS: readonly Format[] = [
  {
    id: "automatarium",
    title: "Automatarium",
    reader: {
      recognises: (text) => looks.hasJsonKey(text, /projectType|initialState/),
      load: async () => (await import("./automatarium.ts")).readAutomatarium,
    },
  },
  {
    id: "automata-lib",
    title: "automata-lib JSON",
    reader: {
      recognises: (text) => looks.hasJsonKey(text, /input_symbols|initial_state|final_states/),
      load: async () => (await import("./automata-lib.ts")).readAutomataLib,
    },
  },
  {
    id: "json",
    title: "Powerset JSON",
    reader: { recognises: looks.isJson, load: async () => (await import("./json.ts")).readJson },
    writer: {
      extension: "json",
      mediaType: "application/json",
      write: async (automaton) => (await import("./json.ts")).writeJson(automaton),
    },
  },
  {
    id: "jff",
    title: "JFLAP",
    reader: { recognises: looks.isXml, load: async () => (await import("./jflap/read.ts")).readJflap },
    writer: {
      extension: "jff",
      mediaType: "application/xml",
      write: async (automaton) => (await import("./jflap/write.ts")).writeJflap(await placed(automaton)),
    },
  },
  {
    id: "dot",
    title: "Graphviz DOT",
    reader: {
      recognises: (text) => looks.DOT_OPENING.test(text),
      load: async () => (await import("./graph/dot.ts")).readDot,
    },
    writer: {
      extension: "dot",
      mediaType: "text/vnd.graphviz",
      write: async (automaton) => (await import("./graph/dot.ts")).writeDot(automaton),
    },
  },
  {
    id: "mermaid",
    title: "Mermaid",
    reader: {
      recognises: (text) => looks.MERMAID_OPENING.test(text),
      load: async () => (await import("./graph/mermaid.ts")).readMermaid,
    },
    writer: {
      extension: "mmd",
      mediaType: "text/plain",
      write: async (automaton) => (await import("./graph/mermaid.ts")).writeMermaid(automaton),
    },
  },
  {
    id: "table",
    title: "Markdown table",
    reader: {
      recognises: (text) => looks.MARKDOWN_RULE.test(text) || looks.HTML_TABLE.test(text),
      load: async () => (await import("./table/read.ts")).readTable,
    },
    writer: {
      extension: "md",
      mediaType: "text/markdown",
      write: async (automaton) => (await import("./table/write.ts")).writeMarkdownTable(automaton),
    },
  },
  {
    id: "triples",
    title: "List of triples",
    reader: { recognises: looks.isTriples, load: async () => (await import("./triples.ts")).readTriples },
  },
  {
    id: "grammar",
    title: "Regular grammar",
    reader: { recognises: looks.isGrammar, load: async () => (await import("./grammar.ts")).readGrammar },
    writer: {
      extension: "txt",
      mediaType: "text/plain",
      write: async (automaton, options) => (await import("./grammar.ts")).writeGrammar(automaton, options),
    },
  },
  {
    id: "regex",
    title: "Regular expression",
    reader: { recognises: looks.isExpression, load: async () => (await import("./expression.ts")).readExpression },
    writer: {
      extension: "txt",
      mediaType: "text/plain",
      write: async (automaton, options) => (await import("./expression.ts")).writeExpression(automaton, options),
    },
  },
  {
    id: "csv",
    title: "CSV table",
    reader: {
      recognises: (text) => looks.contentLines(text).length > 1,
      load: async () => (await import("./table/read.ts")).readTable,
    },
    writer: {
      extension: "csv",
      mediaType: "text/csv",
      write: async (automaton) => (await import("./table/write.ts")).writeCsvTable(automaton),
    },
  },
  {
    id: "tikz",
    title: "TikZ for LaTeX",
    writer: {
      extension: "tex",
      mediaType: "application/x-tex",
      write: async (automaton, { notation }) => ({
        text: (await import("./tikz.ts")).writeTikz(await placed(automaton), notation),
        warnings: [],
      }),
    },
  },
  {
    id: "svg",
    title: "SVG picture",
    writer: {
      extension: "svg",
      mediaType: "image/svg+xml",
      write: async (automaton, { notation }) => ({
        text: (await import("./svg.ts")).writeSvg(await placed(automaton), notation),
        warnings: [],
      }),
    },
  },
];

export function formatOf(text: string): Format | undefined {
  const isMarkedExpression = looks.EXPRESSION_PREFIX.test(text);
  return FORMATS.find(({ id, reader }) => (isMarkedExpression ? id === "regex" : reader?.recognises(text)));
}
