/** What the worker hands to the page. Slides share their large parts, and a structured clone keeps that sharing. */
import type { Nfa } from "../automata/machine.ts";
import type { Automaton, Diagram, Mark, Point, State } from "../diagram/types.ts";
import type { ProblemSpec } from "../exercises/index.ts";
import type { Construction } from "../steps/construction.ts";
import type { Source } from "./job.ts";

export interface PicturePanel {
  readonly kind: "picture";
  readonly title: string;
  /** All that is ever drawn, laid out. Null if that is too much to draw: a table is shown instead. */
  readonly frame: Diagram | null;
  /** What is shown is `story` after `count` of its steps. */
  readonly story: Pick<Construction, "before" | "steps">;
  readonly count: number;
  readonly marks: readonly Mark[];
  /** Further start states. */
  readonly starts?: readonly string[];
}

export interface SubsetPanel {
  readonly kind: "subset";
  readonly title: string;
  readonly alphabet: readonly string[];
  readonly rows: readonly {
    readonly set: string;
    /** Its name in the picture, if that is not the set. */
    readonly alias: string | null;
    readonly accepting: boolean;
    /** `move` is null if the NFA has no ε-arrow. */
    readonly cells: readonly { readonly move: string | null; readonly closure: string }[];
  }[];
  readonly found: number;
  /** How many half cells are done, in reading order: a cell's move, and then its closure. */
  readonly halves: number;
}

export interface TreeNode extends Point {
  readonly label: string;
  readonly parent: number | null;
  /** The first slide on which it is reached. */
  readonly from: number;
  readonly ending?: "accepts" | "rejects" | "dead-end" | "merges";
}

/** Positions count columns and rows. A child in its parent's row hangs on an ε-arrow. */
export interface TreePanel {
  readonly kind: "tree";
  readonly title: string;
  readonly nodes: readonly TreeNode[];
  /** For a computation, the symbol read between each row and the next. A parse tree has none, and shows whole. */
  readonly symbols: readonly string[] | null;
  readonly slide: number;
  readonly lit: readonly number[];
}

export interface TrianglePanel {
  readonly kind: "triangle";
  readonly title: string;
  readonly names: readonly string[];
  readonly marks: readonly {
    readonly row: number;
    readonly column: number;
    readonly round: number;
    readonly word: string;
  }[];
  readonly count: number;
  readonly isSettled: boolean;
  /** The row and column of the mark that the newest one rests on. */
  readonly via: readonly [number, number] | null;
}

export interface LinesPanel {
  readonly kind: "lines";
  readonly title: string;
  readonly lines: readonly string[];
  /** The rest keep their room, unseen. */
  readonly shown: number;
  readonly lit: readonly number[];
  readonly look: "list" | "words" | "sets";
}

export interface TablePanel {
  readonly kind: "table";
  readonly title: string;
  readonly nfa: Omit<Nfa, "states">;
  readonly names: readonly string[];
}

export type Panel = PicturePanel | SubsetPanel | TreePanel | TrianglePanel | LinesPanel | TablePanel;

export type Question =
  | {
      readonly kind: "states";
      readonly prompt: string;
      readonly options: readonly State[];
      readonly answer: readonly string[];
    }
  | { readonly kind: "expression"; readonly prompt: string; readonly answer: string };

export interface Slide {
  readonly reason: string;
  readonly detail?: string;
  /** Asked, in "Let me try", before this slide is shown. */
  readonly question?: Question;
  readonly main: readonly Panel[];
  readonly aside: readonly Panel[];
  /** A word on its way through a machine. */
  readonly tape?: { readonly symbols: readonly string[]; readonly read: number };
  /** In state elimination: the ids removed so far, and the states that may go next. */
  readonly removal?: { readonly gone: readonly string[]; readonly left: readonly State[] };
  /** Printed with its pictures, as the first and last slides always are. */
  readonly isMilestone?: boolean;
}

export type Finding = { readonly machine: Automaton } | { readonly summary: string; readonly source?: Source };

/** One construction's own part of a lesson. */
export interface Telling {
  readonly notes: readonly string[];
  readonly opening: Omit<Slide, "reason">;
  readonly slides: readonly Slide[];
  readonly finding: Finding;
  /** For the closure: what there is to choose from. */
  readonly choices?: Pick<Automaton, "states" | "alphabet"> & { readonly picked: readonly string[] };
}

export interface Lesson extends Pick<Telling, "notes" | "choices"> {
  /** The first is the opening, before any step. */
  readonly slides: readonly Slide[];
  readonly summary: string;
  /** What the next construction is given: the result or, where that is only a verdict, the input again. */
  readonly onward: Source | null;
  readonly diagram: Diagram | null;
  readonly problem: ProblemSpec | null;
}

export interface Fault {
  readonly message: string;
  /** The line of a typed input, in three parts: the middle one is at fault. */
  readonly excerpt?: readonly [string, string, string];
}

export type Taught = { readonly ok: true; readonly lesson: Lesson } | { readonly ok: false; readonly fault: Fault };
