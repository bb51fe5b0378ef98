/** Each caller beyond the first makes the next query wait this much longer for company, up to a limit. */
const WAIT_PER_CALLER_MS = 25;
const LONGEST_WAIT_MS = 50;

/**
 * Lets callers that come together share one query, and gives each its whole result to pick from. The query always begins
 * after the call, so this is no cache: a caller sees whatever was committed before it asked. Someone alone never waits;
 * in a rush the queries grow larger and not more frequent. A key that makes the query fail would fail it for all.
 */
export function sharedRead<Key, Result>(
  read: (keys: readonly Key[]) => Promise<Result>,
): (key: Key) => Promise<Result> {
  let next: { keys: Key[]; result: Promise<Result> } | null = null;
  let quietUntil = 0;

  async function readSoon(keys: Key[]): Promise<Result> {
    const wait = quietUntil - performance.now();
    await new Promise((resolve) => (wait > 0 ? setTimeout(resolve, wait) : setImmediate(resolve, null)));
    next = null;
    quietUntil = performance.now() + Math.min(LONGEST_WAIT_MS, (keys.length - 1) * WAIT_PER_CALLER_MS);
    return read(keys);
  }

  return (key) => {
    if (!next) {
      const keys: Key[] = [];
      next = { keys, result: readSoon(keys) };
    }
    next.keys.push(key);
    return next.result;
  };
}

export function distinct<Value>(values: readonly (Value | null)[]): Value[] {
  return [...new Set(values)].filter((value) => value !== null);
}
