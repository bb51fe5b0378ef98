import type { Edit } from "./edits.ts";
import type { Diagram, Point } from "./types.ts";

/** A value that changes, in the shape that `useSyncExternalStore` takes. Both functions work unbound. */
export interface Observable<Value> {
  readonly get: () => Value;
  readonly subscribe: (listener: () => void) => () => void;
}

export interface SessionState {
  /** Parts that an edit leaves alone keep their identity, so that views can skip them. */
  readonly diagram: Diagram;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly readOnly: boolean;
}

/** All that an editor knows of its document, whether that is kept in memory or shared through the server. */
export interface DiagramSession extends Observable<SessionState> {
  /** One gesture, and one undo step. Gives the reason when it is refused, such as a limit, and otherwise null. */
  readonly perform: (edits: readonly Edit[]) => string | null;
  readonly undo: () => void;
  readonly redo: () => void;
}

/** What someone is doing right now, in diagram coordinates. Never stored. */
export interface Activity {
  readonly cursor: Point | null;
  /** Ids of states and notes. */
  readonly selection: readonly string[];
  readonly dragging: readonly ({ readonly id: string } & Point)[];
  /** The centre of their view. */
  readonly view: (Point & { readonly zoom: number }) | null;
}

/** One open tab of someone else; the server stamps the identity. */
export interface Peer extends Activity {
  readonly id: string;
  readonly userId: string;
  readonly name: string;
  readonly isStaff: boolean;
}

export interface Presence extends Observable<readonly Peer[]> {
  /** Call it as often as you like: it throttles. */
  readonly publish: (change: Partial<Activity>) => void;
}
