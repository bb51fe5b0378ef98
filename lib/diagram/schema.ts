import { z } from "zod";
import { LIMITS } from "../limits.ts";
import type { Edit } from "./edits.ts";
import { pairKey, transitionKey } from "./keys.ts";
import { BATCH_LIMITS, exceededLimit, tooMany } from "./size.ts";
import type { Diagram } from "./types.ts";

// zod probes for eval to compile its parsers, which the content security policy would report as a violation.
if (!("process" in globalThis) || "document" in globalThis) z.config({ jitless: true });

export const MAX_COORDINATE = 10_000_000;
const MAX_ID_LENGTH = 200;

const UNSTORABLE = /[\0\p{Surrogate}]/u;
// Normalizing takes time quadratic in the length of such a run.
const PILE_OF_ACCENTS = /(?<!\p{M})\p{M}{256}/u;

const storable = z.string().refine((text) => !UNSTORABLE.test(text) && !PILE_OF_ACCENTS.test(text), {
  error: "The text holds a character that cannot be stored, such as NUL or half of an emoji.",
  abort: true,
});

/** Text that PostgreSQL can store, in NFC. Still a string schema: `storableText.trim().min(1).max(80)` works. */
export const storableText = storable.normalize("NFC");

function textUpTo(limit: number, what: string): z.ZodString {
  return storableText.refine(
    (text) => text.length <= limit || (text.length <= 2 * limit && [...text].length <= limit),
    `${what} can have at most ${limit.toLocaleString("en-US")} characters.`,
  );
}

/** Not normalized: two ids that differ must go on differing. */
export const idSchema = storable.max(MAX_ID_LENGTH, `An id can have at most ${MAX_ID_LENGTH} characters.`);

const OFF_CANVAS = `A position must be a number within ${MAX_COORDINATE.toLocaleString("en-US")} of the origin.`;
// Adding zero turns -0, which JSON cannot carry, into 0.
export const coordinateSchema = z
  .number(OFF_CANVAS)
  .min(-MAX_COORDINATE, OFF_CANVAS)
  .max(MAX_COORDINATE, OFF_CANVAS)
  .overwrite((value) => value + 0);

const id = idSchema;
const name = textUpTo(LIMITS.nameLength, "A state's name");
const noteText = textUpTo(LIMITS.noteLength, "A note");
const symbol = storableText.refine((text) => /^.$/su.test(text), "A symbol is exactly one character.");
const point = { x: coordinateSchema, y: coordinateSchema };
const state = { id, name, ...point };
const transition = { from: id, read: textUpTo(LIMITS.labelLength, "An arrow's label"), to: id };
const note = { id, text: noteText, ...point };
const field = { key: id, text: textUpTo(LIMITS.fieldLength, "A typed answer") };

function edit<Kind extends Edit["kind"], Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) {
  return z.object({ kind: z.literal(kind), ...shape });
}

export const editSchema: z.ZodType<Edit, Edit> = z.discriminatedUnion("kind", [
  edit("add-state", state),
  edit("move-state", { id, ...point }),
  edit("rename-state", { id, name }),
  edit("set-accepting", { id, accepting: z.boolean() }),
  edit("set-start", { id: id.nullable() }),
  edit("remove-state", { id }),
  edit("add-transition", transition),
  edit("remove-transition", transition),
  edit("set-bend", { from: id, to: id, amount: coordinateSchema.nullable() }),
  edit("add-symbol", { symbol }),
  edit("remove-symbol", { symbol }),
  edit("add-note", note),
  edit("move-note", { id, ...point }),
  edit("edit-note", { id, text: noteText }),
  edit("remove-note", { id }),
  edit("set-field", field),
]);

/** Unlike `z.array`, it counts before it looks inside and stops at the first bad item, so that a refusal is quick. */
export function listOf<Item>(
  item: z.ZodType<Item>,
  limit: number,
  overLimit: string,
): z.ZodType<readonly Item[], readonly Item[]> {
  return z.custom<readonly Item[]>(Array.isArray, "Expected a list.").transform((items, context) => {
    if (items.length > limit) {
      context.addIssue({ code: "custom", message: overLimit, continue: false });
      return z.NEVER;
    }
    const checked: Item[] = [];
    for (const [at, value] of items.entries()) {
      const result = item.safeParse(value);
      if (!result.success) {
        const [{ message, path }] = result.error.issues;
        context.addIssue({ code: "custom", message, path: [at, ...path], continue: false });
        return z.NEVER;
      }
      checked.push(result.data);
    }
    return checked;
  });
}

export const BATCH_TOO_LARGE = "That change is too large to save in one step.";
export const batchSchema = listOf(editSchema, BATCH_LIMITS.edits, BATCH_TOO_LARGE);

function limited<Item>(item: z.ZodType<Item>, limit: number, what: string) {
  return listOf(item, limit, tooMany(limit, what));
}

/** A whole document from outside: within the limits, nothing listed twice, no reference to a missing state. */
export const diagramSchema: z.ZodType<Diagram, Diagram> = z
  .object({
    alphabet: limited(symbol, LIMITS.symbols, "symbols"),
    states: limited(z.object(state), LIMITS.states, "states"),
    start: id.nullable(),
    accepting: limited(id, LIMITS.states, "states"),
    transitions: limited(z.object(transition), LIMITS.transitions, "transitions"),
    bends: limited(z.object({ from: id, to: id, amount: coordinateSchema }), LIMITS.transitions, "bent arrows"),
    notes: limited(z.object(note), LIMITS.notes, "notes"),
    fields: limited(z.object(field), LIMITS.fields, "typed answers"),
  })
  .superRefine((diagram, context) => {
    const fault = exceededLimit(diagram) ?? repeatIn(diagram) ?? danglingReferenceIn(diagram);
    if (fault) context.addIssue(fault);
  });

function repeatIn(diagram: Diagram): string | null {
  const lists: [what: string, keys: readonly string[]][] = [
    ["symbol", diagram.alphabet],
    ["state id", diagram.states.map((item) => item.id)],
    ["accepting state", diagram.accepting],
    ["transition", diagram.transitions.map(transitionKey)],
    ["bend", diagram.bends.map(pairKey)],
    ["note id", diagram.notes.map((item) => item.id)],
    ["typed answer", diagram.fields.map((item) => item.key)],
  ];
  for (const [what, keys] of lists) {
    const seen = new Set<string>();
    const repeat = keys.find((key) => seen.size === seen.add(key).size);
    if (repeat !== undefined) return `The ${what} “${repeat.replaceAll("\0", " ")}” is listed twice.`;
  }
  return null;
}

function danglingReferenceIn({ states, start, accepting, transitions, bends }: Diagram): string | null {
  const ids = new Set(states.map((item) => item.id));
  const ends = [...transitions, ...bends].flatMap(({ from, to }) => [from, to]);
  const unknown = [...(start === null ? [] : [start]), ...accepting, ...ends].find((used) => !ids.has(used));
  return unknown === undefined ? null : `The diagram refers to a state “${unknown}” that it does not have.`;
}
