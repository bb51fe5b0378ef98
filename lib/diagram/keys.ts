import type { Transition } from "./types.ts";

// No stored text holds NUL, so these keys cannot collide.

export function pairKey({ from, to }: { readonly from: string; readonly to: string }): string {
  return `${from}\0${to}`;
}

export function transitionKey({ from, read, to }: Transition): string {
  return `${from}\0${to}\0${read}`;
}

export function indexBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item> {
  const index = new Map<string, Item>();
  for (const item of items) index.set(keyOf(item), item);
  return index;
}
