import type { Observable } from "./session.ts";

export interface Cell<Value> extends Observable<Value> {
  /** Tells the listeners, unless the value is the same. */
  readonly set: (value: Value) => void;
}

export function createCell<Value>(initial: Value): Cell<Value> {
  const listeners = new Set<() => void>();
  let current = initial;
  return {
    get: () => current,
    subscribe: (listener) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    set: (value) => {
      if (value === current) return;
      current = value;
      for (const listener of [...listeners]) listener();
    },
  };
}

/** Changes some fields, and keeps the value's identity when they are already so. */
export function setIfDifferent<Value extends object>(cell: Cell<Value>, change: Partial<Value>): void {
  const current = cell.get();
  const keys = Object.keys(change) as (keyof Value)[];
  if (keys.some((key) => change[key] !== current[key])) cell.set({ ...current, ...change });
}
