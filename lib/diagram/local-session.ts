import { type Attempt, GestureLog } from "./gesture-log.ts";
import { createCell, setIfDifferent } from "./observable.ts";
import type { DiagramSession, SessionState } from "./session.ts";
import type { Diagram } from "./types.ts";

/** A document kept in memory, with the same checks and the same undo as a shared one. */
export function createLocalSession(initial: Diagram, { readOnly = false } = {}): DiagramSession {
  const gestures = new GestureLog();
  const state = createCell<SessionState>({ diagram: initial, canUndo: false, canRedo: false, readOnly });

  function keep(result: Attempt): string | null {
    const { canUndo, canRedo } = gestures;
    const diagram = result === null || typeof result === "string" ? state.get().diagram : result.after;
    setIfDifferent(state, { diagram, canUndo, canRedo });
    return typeof result === "string" ? result : null;
  }

  return {
    get: state.get,
    subscribe: state.subscribe,
    perform: (edits) => (readOnly ? "This diagram is read-only." : keep(gestures.perform(state.get().diagram, edits))),
    undo: () => void keep(gestures.undo(state.get().diagram)),
    redo: () => void keep(gestures.redo(state.get().diagram)),
  };
}
