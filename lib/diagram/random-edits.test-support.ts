import fc from "fast-check";
import { applyBatch } from "./apply.ts";
import type { Edit } from "./edits.ts";
import { type Diagram, EMPTY_DIAGRAM } from "./types.ts";

// Few ids and names, so that edits collide.
const id = fc.constantFrom("a", "b", "1,2", "__proto__", "e");
const name = fc.constantFrom("q0", "q1", "q3", "{q0,q1}", "");
const text = fc.constantFrom("", "x", "hello");
const symbol = fc.constantFrom("a", "b", "😀", "\uffff");
const read = fc.constantFrom("", "a", "b", "ab");
const x = fc.integer({ min: -3, max: 3 });

function edit<Kind extends Edit["kind"]>(kind: Kind, weight: number, shape: Record<string, fc.Arbitrary<unknown>>) {
  return { weight, arbitrary: fc.record(shape).map((fields) => ({ kind, ...fields }) as Edit) };
}

export const anyEdit: fc.Arbitrary<Edit> = fc.oneof(
  edit("add-state", 6, { id, name, x, y: x }),
  edit("move-state", 2, { id, x, y: x }),
  edit("rename-state", 1, { id, name }),
  edit("set-accepting", 2, { id, accepting: fc.boolean() }),
  edit("set-start", 1, { id: fc.option(id) }),
  edit("remove-state", 2, { id }),
  edit("add-transition", 8, { from: id, read, to: id }),
  edit("remove-transition", 3, { from: id, read, to: id }),
  edit("set-bend", 4, { from: id, to: id, amount: fc.option(x) }),
  edit("add-symbol", 1, { symbol }),
  edit("remove-symbol", 1, { symbol }),
  edit("add-note", 1, { id, text, x, y: x }),
  edit("move-note", 1, { id, x, y: x }),
  edit("edit-note", 1, { id, text }),
  edit("remove-note", 1, { id }),
  edit("set-field", 1, { key: id, text }),
);

export const anyBatch = fc.array(anyEdit, { minLength: 1, maxLength: 12 });

export const anyDiagram: fc.Arbitrary<Diagram> = fc
  .array(anyBatch, { maxLength: 12, size: "max" })
  .map((batches) => batches.reduce(applyBatch, EMPTY_DIAGRAM));

/** A diagram with its lists in a fixed order, for comparing. */
export function unordered(diagram: Diagram): Record<string, unknown> {
  const written = (item: unknown): string => JSON.stringify(item, Object.keys(Object(item)).sort());
  return Object.fromEntries(
    Object.entries(diagram).map(([part, value]) => [part, Array.isArray(value) ? value.map(written).sort() : value]),
  );
}
