/**
 * Integer arrays for the hot loops. A typed array with a buffer of its own costs more to make than a classroom-sized
 * machine costs to minimize, so small ones are cut from a shared slab. No part of a slab is ever handed out twice.
 */

const SLAB_LENGTH = 16_384;
const LONGEST_CUT = 1_024;

let slab = new ArrayBuffer(0);
let used = SLAB_LENGTH;

/** A new array of zeros. */
export function ints(length: number): Int32Array {
  if (length > LONGEST_CUT) return new Int32Array(length);
  if (used + length >= SLAB_LENGTH) {
    slab = new ArrayBuffer(4 * SLAB_LENGTH);
    used = 0;
  }
  used += length;
  return new Int32Array(slab, 4 * (used - length), length);
}

/** The same array if it has room for `length` items, or else a copy that has. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const larger = ints(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

export function intsOf(values: ArrayLike<number>): Int32Array {
  const array = ints(values.length);
  for (let index = 0; index < array.length; index++) array[index] = values[index];
  return array;
}

/** Turns the size of each group into the place where it ends. Filling each group backwards then leaves its beginning. */
export function accumulate(sizes: Int32Array): void {
  for (let index = 1; index < sizes.length; index++) sizes[index] += sizes[index - 1];
}
