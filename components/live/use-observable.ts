import { useSyncExternalStore } from "react";
import type { Observable } from "@/lib/diagram/session.ts";

/** Renders again only when what `pick` gives changes, so it must give a primitive or a part that keeps its identity. */
export function usePart<Value, Part>(source: Observable<Value>, pick: (value: Value) => Part): Part {
  const read = (): Part => pick(source.get());
  return useSyncExternalStore(source.subscribe, read, read);
}
