import { applyBatch } from "./apply.ts";
import type { Edit } from "./edits.ts";
import { invertStep, type Step } from "./invert.ts";
import { BATCH_TOO_LARGE, batchSchema } from "./schema.ts";
import { BATCH_LIMITS, exceededLimit } from "./size.ts";
import type { Diagram } from "./types.ts";

const UNDO_DEPTH = 200;

/** A checked batch and its effect, ready to be kept. */
export interface Gesture extends Step {
  readonly edits: readonly Edit[];
}

/** A gesture, the reason for refusing it, or null when it would change nothing. */
export type Attempt = Gesture | string | null;

function attempt(before: Diagram, unchecked: readonly Edit[]): Attempt {
  const checked = batchSchema.safeParse(unchecked);
  if (!checked.success) return checked.error.issues[0].message;
  const edits = checked.data;
  const after = applyBatch(before, edits);
  if (after === before) return null;
  const limit = exceededLimit(after, before);
  if (limit) return limit;
  const bytes = new TextEncoder().encode(JSON.stringify(edits)).length;
  return bytes > BATCH_LIMITS.bytes ? BATCH_TOO_LARGE : { before, after, edits };
}

/** One person's gestures, for undo and redo. Every batch passes the server's own checks here first. */
export class GestureLog {
  private done: Gesture[] = [];
  private undone: Gesture[] = [];

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  perform(current: Diagram, edits: readonly Edit[]): Attempt {
    const result = attempt(current, edits);
    if (result === null || typeof result === "string") return result;
    this.done.push(result);
    if (this.done.length > UNDO_DEPTH) this.done.shift();
    this.undone = [];
    return result;
  }

  undo(current: Diagram): Attempt {
    return takeBack(current, this.done, this.undone);
  }

  redo(current: Diagram): Attempt {
    return takeBack(current, this.undone, this.done);
  }

  /** For a batch that the server refused: it never happened. */
  forget(edits: readonly Edit[]): void {
    this.done = this.done.filter((gesture) => gesture.edits !== edits);
    this.undone = this.undone.filter((gesture) => gesture.edits !== edits);
  }
}

function takeBack(current: Diagram, from: Gesture[], onto: Gesture[]): Attempt {
  const step = from.pop();
  const result = step ? attempt(current, invertStep(step, current)) : null;
  if (result !== null && typeof result !== "string") onto.push(result);
  return result;
}
