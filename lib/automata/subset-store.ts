/** One way of keeping the subset construction's sets. They are numbered as they are found; the start set is 0. */
export interface SubsetStore {
  /** How many sets have been found. */
  readonly size: number;
  /** The work and memory spent so far. */
  readonly steps: number;
  /** Writes the number of the set that each symbol leads to into `next`, beginning at `offset`. */
  expand(subset: number, next: Int32Array, offset: number): void;
  accepts(subset: number): boolean;
  /** In order. */
  members(subset: number): number[];
}
