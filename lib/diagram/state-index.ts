import { ints } from "../automata/ints.ts";
import { NO_STATE } from "../automata/machine.ts";
import { scramble } from "../automata/tuple-table.ts";
import type { State } from "./types.ts";

function hashOf(id: string): number {
  let hash = 0;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return scramble(hash);
}

/** From ids to state numbers. Looking ids up is most of the cost of a check, and this takes half the time of a Map. */
export class StateIndex {
  hasDuplicates = false;
  private readonly ids: string[];
  /**
   * A state's number plus one, or 0 where free. Never more than half full. The bits above `mask` repeat the id's hash,
   * so that passing over another id seldom means fetching it from memory.
   */
  private readonly slots: Int32Array;
  private readonly mask: number;

  constructor(states: readonly State[]) {
    this.ids = states.map(({ id }) => id);
    this.slots = ints(2 ** (33 - Math.clz32(states.length)));
    this.mask = this.slots.length - 1;
    for (let state = 0; state < states.length; state++) {
      const hash = hashOf(this.ids[state]);
      const slot = this.slotOf(this.ids[state], hash);
      if (this.slots[slot] !== 0) this.hasDuplicates = true;
      this.slots[slot] = (hash & ~this.mask) | (state + 1);
    }
  }

  /** NO_STATE if there is none. */
  numberOf(id: string): number {
    const entry = this.slots[this.slotOf(id, hashOf(id))];
    return entry === 0 ? NO_STATE : (entry & this.mask) - 1;
  }

  /** For lists that mostly follow the order of the states, as the sources of arrows do. */
  numberFrom(previous: number, id: string): number {
    const { ids } = this;
    if (previous !== NO_STATE && ids[previous] === id) return previous;
    return previous + 1 < ids.length && ids[previous + 1] === id ? previous + 1 : this.numberOf(id);
  }

  private slotOf(id: string, hash: number): number {
    const { ids, slots, mask } = this;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      if (entry === 0 || (((entry ^ hash) & ~mask) === 0 && ids[(entry & mask) - 1] === id)) return slot;
    }
  }
}
