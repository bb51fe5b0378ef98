import type { StudentDetails } from "../roster/entry.ts";
import { roundPoints } from "./scores.ts";

export interface GradeColumn {
  readonly id: string;
  readonly title: string;
  readonly pointsPossible: number;
}

/** `missing` is closed with nothing to grade; `waiting` is handed in but not graded. */
export type GradeNote = "late" | "by-hand" | "missing" | "waiting";

/** Bare points where there is nothing to note, since a large class has tens of thousands of cells. */
export type GradeCell = number | null | readonly [points: number | null, note: GradeNote];

export interface GradeRow {
  readonly id: string;
  readonly name: string;
  readonly login: string | null;
  readonly groupName: string | null;
  readonly cells: readonly GradeCell[];
}

export interface Gradebook {
  readonly columns: readonly GradeColumn[];
  readonly rows: readonly (GradeRow & { readonly details: StudentDetails & { readonly onRoster: boolean } })[];
}

export function pointsIn(cell: GradeCell): number | null {
  return typeof cell === "object" && cell !== null ? cell[0] : cell;
}

export function noteOn(cell: GradeCell): GradeNote | null {
  return typeof cell === "object" && cell !== null ? cell[1] : null;
}

export function totalOf(cells: readonly GradeCell[]): number {
  return roundPoints(cells.reduce<number>((sum, cell) => sum + (pointsIn(cell) ?? 0), 0));
}
