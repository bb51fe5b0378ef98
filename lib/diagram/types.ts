export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A name is never an identity: two states may share one, and `1,2` or `__proto__` is a fine name or id. */
export interface State extends Partial<Point> {
  readonly id: string;
  readonly name: string;
}

/** `x` and `y` are the centre of the state. */
export type PlacedState = State & Point;

export interface Transition {
  readonly from: string;
  /** "" for ε, one symbol, or a word. */
  readonly read: string;
  readonly to: string;
}

/** The shape that someone gave to the one arrow drawn for an ordered pair of states. */
export interface Bend {
  readonly from: string;
  readonly to: string;
  /**
   * Between two states: how far the arrow's middle lies to the left of the straight line, as seen on screen when
   * travelling along it. For a loop: its direction in degrees, clockwise from straight up.
   */
  readonly amount: number;
}

/** `x` and `y` are the top left corner. */
export interface Note extends Point {
  readonly id: string;
  readonly text: string;
}

/** A typed part of an answer, such as an expression or a table cell, saved and shared just as the drawing is. */
export interface Field {
  readonly key: string;
  readonly text: string;
}

/** A machine as written down, in a file or by a construction. It may be broken, and may lack positions. */
export interface Automaton {
  readonly alphabet: readonly string[];
  readonly states: readonly State[];
  readonly start: string | null;
  readonly accepting: readonly string[];
  readonly transitions: readonly Transition[];
  readonly bends?: readonly Bend[];
  readonly notes?: readonly Note[];
}

/** What people draw: an automaton with a place for everything. Plain JSON, and never changed in place. */
export interface Diagram extends Automaton {
  readonly states: readonly PlacedState[];
  readonly bends: readonly Bend[];
  readonly notes: readonly Note[];
  readonly fields: readonly Field[];
}

export const EMPTY_DIAGRAM: Diagram = {
  alphabet: [],
  states: [],
  start: null,
  accepting: [],
  transitions: [],
  bends: [],
  notes: [],
  fields: [],
};

/** The parts of a drawing that a message or a highlight is about. */
export interface Place {
  readonly states: readonly string[];
  readonly arrows: readonly Transition[];
}

/** One reason why a drawing is not the kind of machine that was asked for. */
export interface Defect extends Place {
  readonly kind: string;
  /** A sentence that names the state and symbol. */
  readonly message: string;
}

/** A highlight on a drawing. Each tone has a shape of its own as well as a colour. */
export interface Mark extends Place {
  readonly tone: "active" | "new" | "defect" | "hint" | "faded";
  readonly message?: string;
}
