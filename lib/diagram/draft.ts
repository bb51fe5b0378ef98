import { indexBy } from "./keys.ts";

/** Working copies of a diagram's lists. Each gives back the very list it was made from when nothing changed. */

function sameFields<Item>(left: Item, right: Item): boolean {
  if (typeof left !== "object" || left === null) return left === right;
  return (Object.keys(left) as (keyof Item)[]).every((key) => left[key] === right[key]);
}

function unlessSame<Item>(original: readonly Item[], next: readonly Item[]): readonly Item[] {
  return next.length === original.length && next.every((item, at) => item === original[at]) ? original : next;
}

export class ListDraft<Item> {
  private index: Map<string, Item> | null = null;

  constructor(
    private readonly original: readonly Item[],
    private readonly keyOf: (item: Item) => string,
  ) {}

  get items(): Map<string, Item> {
    this.index ??= indexBy(this.original, this.keyOf);
    return this.index;
  }

  put(item: Item): void {
    const old = this.items.get(this.keyOf(item));
    if (old === undefined || !sameFields(item, old)) this.items.set(this.keyOf(item), item);
  }

  update(key: string, change: Partial<Item>): void {
    const old = this.items.get(key);
    if (old !== undefined) this.put({ ...old, ...change });
  }

  finish(): readonly Item[] {
    return this.index ? unlessSame(this.original, [...this.index.values()]) : this.original;
  }
}

interface Between {
  readonly from: string;
  readonly to: string;
}

/**
 * For things that lie between two states and go when either does. Changes are only noted, with their place in the
 * batch, and settled in one pass at the end: removing many states does not scan the list for each.
 */
export class ArrowDraft<Item extends Between> {
  private readonly changes = new Map<string, { item: Item; present: boolean; at: number }>();
  private readonly sources = new Set<string>();

  constructor(
    private readonly original: readonly Item[],
    private readonly keyOf: (item: Item) => string,
  ) {}

  note(item: Item, present: boolean, at: number): void {
    this.changes.set(this.keyOf(item), { item, present, at });
    this.sources.add(item.from);
  }

  /** `removedAt` holds the place in the batch of each state's last removal. */
  finish(removedAt: ReadonlyMap<string, number>): readonly Item[] {
    if (this.changes.size === 0 && removedAt.size === 0) return this.original;
    const outlives = ({ from, to }: Between, at: number): boolean =>
      at > (removedAt.get(from) ?? -2) && at > (removedAt.get(to) ?? -2);
    const next: Item[] = [];
    for (const old of this.original) {
      const change = this.sources.has(old.from) ? this.changes.get(this.keyOf(old)) : undefined;
      if (change) {
        this.changes.delete(this.keyOf(old));
        if (change.present && outlives(old, change.at)) next.push(sameFields(change.item, old) ? old : change.item);
      } else if (removedAt.size === 0 || outlives(old, -1)) next.push(old);
    }
    for (const { item, present, at } of this.changes.values()) if (present && outlives(item, at)) next.push(item);
    return unlessSame(this.original, next);
  }
}
