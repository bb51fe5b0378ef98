import { ints, withRoom } from "./ints.ts";

const FIRST_CAPACITY = 32;

/** Numbers tuples of `width` integers in the order in which they are first seen: a hash table with open addressing. */
export class TupleTable {
  size = 0;
  /** Tuple `n` begins at `n * width`. The array is replaced as the table grows. */
  tuples: Int32Array;
  private readonly width: number;
  /** A tuple's number plus one, or 0 where free. Never more than half full. */
  private slots = ints(2 * FIRST_CAPACITY);

  constructor(width: number) {
    this.width = width;
    this.tuples = ints(FIRST_CAPACITY * width);
  }

  /** The number of the tuple that begins at `source[offset]`, which is added if it is new. */
  intern(source: Int32Array, offset: number): number {
    const { width, slots, tuples } = this;
    const mask = slots.length - 1;
    let slot = hash(source, offset, width) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const known = slots[slot] - 1;
      let same = 0;
      while (same < width && tuples[known * width + same] === source[offset + same]) same++;
      if (same === width) return known;
    }
    const added = this.size++;
    for (let index = 0; index < width; index++) tuples[added * width + index] = source[offset + index];
    slots[slot] = added + 1;
    if (2 * this.size === slots.length) this.grow();
    return added;
  }

  private grow(): void {
    const { width } = this;
    const tuples = withRoom(this.tuples, 2 * this.size * width);
    const slots = ints(4 * this.size);
    const mask = slots.length - 1;
    for (let known = 0; known < this.size; known++) {
      let slot = hash(tuples, known * width, width) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = known + 1;
    }
    this.tuples = tuples;
    this.slots = slots;
  }
}

/** Spreads every bit of a number over the whole result. */
export function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b);
  return again ^ (again >>> 16);
}

function hash(source: Int32Array, offset: number, width: number): number {
  let sum = 0;
  for (let index = offset; index < offset + width; index++) {
    sum = (Math.imul(sum ^ (sum >>> 15), 0x9e3779b1) + source[index]) | 0;
  }
  return scramble(sum);
}
