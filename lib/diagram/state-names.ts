import type { State } from "./types.ts";

const NUMBERED = /^(\p{L}{1,10}_?)(\d{1,6})$/u;

/** `q` for `q3`; null for a name that is not one of a numbered series. */
export function seriesOf(name: string): string | null {
  return NUMBERED.exec(name)?.[1] ?? null;
}

/**
 * Names the states that one batch adds. When two people add `q3` at once, the later batch finds the name taken and
 * gets the next number. Other names, and repeats within one batch (an imported file), stay as they were written.
 */
export class StateNamer {
  private readonly earlier = new Map<string, number>();
  private readonly earlierNameOf = new Map<string, string>();
  private readonly highest = new Map<string, number>();

  constructor(states: readonly State[], namesInBatch: readonly string[]) {
    for (const { id, name } of states) {
      this.earlier.set(name, (this.earlier.get(name) ?? 0) + 1);
      this.earlierNameOf.set(id, name);
    }
    for (const name of [...this.earlier.keys(), ...namesInBatch]) {
      const [, series, number] = NUMBERED.exec(name) ?? [];
      if (series) this.highest.set(series, Math.max(Number(number), this.highest.get(series) ?? 0));
    }
  }

  /** The state was removed or renamed, so its name is free. */
  release(id: string): void {
    const name = this.earlierNameOf.get(id);
    if (name !== undefined) this.earlier.set(name, (this.earlier.get(name) ?? 1) - 1);
    this.earlierNameOf.delete(id);
  }

  nameFor(wanted: string): string {
    const series = this.earlier.get(wanted) ? seriesOf(wanted) : null;
    if (series === null) return wanted;
    const number = (this.highest.get(series) ?? 0) + 1;
    this.highest.set(series, number);
    return `${series}${number}`;
  }
}
