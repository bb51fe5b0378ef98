import { pairKey } from "../diagram/keys.ts";
import { place } from "../diagram/layout.ts";
import { diagramSchema } from "../diagram/schema.ts";
import { exceededLimit } from "../diagram/size.ts";
import { type Automaton, type Diagram, EMPTY_DIAGRAM } from "../diagram/types.ts";
import { LIMITS } from "../limits.ts";
import type { Outcome } from "../outcome.ts";
import type { Format } from "./formats.ts";
import { readMachine } from "./read.ts";
import type { ReadOptions } from "./types.ts";
import { quoteAll } from "./wording.ts";

export interface ImportedDiagram {
  readonly diagram: Diagram;
  readonly format: Format;
  readonly warnings: readonly string[];
}

/** `readMachine` for the app: within its limits, with a place for every state, and fit to be stored. */
export async function importDiagram(source: Blob | string, options?: ReadOptions): Promise<Outcome<ImportedDiagram>> {
  if (new Blob([source]).size > LIMITS.uploadBytes) {
    return { ok: false, error: `A file can be at most ${LIMITS.uploadBytes / 1024 / 1024} MB.` };
  }
  const read = await readMachine(
    typeof source === "string" ? source : new Uint8Array(await source.arrayBuffer()),
    options,
  );
  if (!read.ok) return read;
  const { automaton, missing } = withoutMissingStates(read.value.automaton);

  // Counted before the layout, which is the slow part.
  const overLimit = exceededLimit({
    ...EMPTY_DIAGRAM,
    ...automaton,
    states: automaton.states.map((state) => ({ x: 0, y: 0, ...state })),
  });
  if (overLimit) return { ok: false, error: overLimit };
  const checked = diagramSchema.safeParse(place(automaton));
  if (!checked.success) return { ok: false, error: checked.error.issues[0].message };

  const dropped =
    missing.size > 0 ? [`Arrows and marks for states that do not exist were left out: ${quoteAll(missing)}.`] : [];
  return {
    ok: true,
    value: { diagram: checked.data, format: read.value.format, warnings: [...read.value.warnings, ...dropped] },
  };
}

/** A canvas cannot hold an arrow to nowhere. */
function withoutMissingStates(automaton: Automaton): { automaton: Automaton; missing: Set<string> } {
  const ids = new Set(automaton.states.map(({ id }) => id));
  const missing = new Set<string>();
  const exists = (id: string): boolean => {
    if (!ids.has(id)) missing.add(id);
    return ids.has(id);
  };
  const transitions = automaton.transitions.filter(({ from, to }) => exists(from) && exists(to));
  const pairs = new Set(transitions.map(pairKey));
  return {
    automaton: {
      ...automaton,
      start: automaton.start !== null && exists(automaton.start) ? automaton.start : null,
      accepting: automaton.accepting.filter(exists),
      transitions,
      bends: (automaton.bends ?? []).filter((bend) => pairs.has(pairKey(bend))),
    },
    missing,
  };
}
