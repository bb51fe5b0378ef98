import { ints } from "../automata/ints.ts";
import { NO_STATE } from "../automata/machine.ts";
import { scramble } from "../automata/tuple-table.ts";
import type { State } from "./types.ts";

/** From ids to state numbers. Looking ids up is most of the cost of a check, and this takes half the time of a Map. */
export class StateIndex {
  hasDuplicates = false;
  private readonly ids: string[];
  /** A state's number plus one, or 0 where free. Never more than half full. */
  private readonly slots: Int32Array;

  constructor(states: readonly State[]) {
    this.ids = states.map(({ id }) => id);
    this.slots = ints(2 ** (33 - Math.clz32(states.length)));
    for (let state = 0; state < states.length; state++) {
      const slot = this.slotOf(this.ids[state]);
      if (this.slots[slot] !== 0) this.hasDuplicates = true;
      this.slots[slot] = state + 1;
    }
  }

  /** NO_STATE if there is none. */
  numberOf(id: string): number {
    const entry = this.slots[this.slotOf(id)];
    return entry === 0 ? NO_STATE : entry - 1;
  }

  private slotOf(id: string): number {
    const { ids, slots } = this;
    const mask = slots.length - 1;
    let hash = 0;
    for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
    let slot = scramble(hash) & mask;
    while (slots[slot] !== 0 && ids[slots[slot] - 1] !== id) slot = (slot + 1) & mask;
    return slot;
  }
}
