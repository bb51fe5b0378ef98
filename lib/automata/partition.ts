import { ints } from "./ints.ts";

/** A partition of 0 … n − 1 that can only get finer. Each block is a stretch of `elements`, its marked ones first. */
export class Partition {
  blocks = 1;
  readonly elements: Int32Array;
  readonly blockOf: Int32Array;
  readonly begin: Int32Array;
  readonly end: Int32Array;
  private readonly placeOf: Int32Array;
  private readonly firstUnmarked: Int32Array;
  /** The blocks that have a marked element. */
  private readonly touched: Int32Array;
  private touchedCount = 0;

  constructor(size: number) {
    this.elements = ints(size);
    this.blockOf = ints(size);
    this.begin = ints(size);
    this.end = ints(size);
    this.placeOf = ints(size);
    this.firstUnmarked = ints(size);
    this.touched = ints(size);
    for (let element = 0; element < size; element++) this.elements[element] = this.placeOf[element] = element;
    this.end[0] = size;
  }

  /** No element may be marked twice between splits. */
  mark(element: number): void {
    const { elements, placeOf } = this;
    const block = this.blockOf[element];
    const begin = this.begin[block];
    if (this.end[block] - begin === 1) return;
    const boundary = this.firstUnmarked[block]++;
    if (boundary === begin) this.touched[this.touchedCount++] = block;
    const displaced = elements[boundary];
    elements[placeOf[element]] = displaced;
    placeOf[displaced] = placeOf[element];
    elements[boundary] = element;
    placeOf[element] = boundary;
  }

  /** Parts the marked from the unmarked in every block. The smaller part gets a new number, and the marks are gone. */
  split(onSplit?: (block: number, added: number) => void): void {
    const { begin, end, firstUnmarked, elements, blockOf } = this;
    while (this.touchedCount > 0) {
      const block = this.touched[--this.touchedCount];
      const boundary = firstUnmarked[block];
      if (boundary < end[block]) {
        const added = this.blocks++;
        if (boundary - begin[block] <= end[block] - boundary) {
          begin[added] = begin[block];
          end[added] = begin[block] = boundary;
        } else {
          end[added] = end[block];
          begin[added] = end[block] = boundary;
        }
        firstUnmarked[added] = begin[added];
        for (let place = begin[added]; place < end[added]; place++) blockOf[elements[place]] = added;
        onSplit?.(block, added);
      }
      firstUnmarked[block] = begin[block];
    }
  }

  /** In order. */
  members(block: number): number[] {
    return Array.from(this.elements.slice(this.begin[block], this.end[block]).sort());
  }
}
