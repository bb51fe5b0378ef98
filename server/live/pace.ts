import { setImmediate } from "node:timers/promises";

const SLICE_MILLISECONDS = 4;

/** For long loops: await the result on each turn, and other people's requests get in every few milliseconds. */
export function createPacer(): () => Promise<void> | undefined {
  let sliceEnd = performance.now() + SLICE_MILLISECONDS;
  async function rest(): Promise<void> {
    await setImmediate();
    sliceEnd = performance.now() + SLICE_MILLISECONDS;
  }
  return () => (performance.now() > sliceEnd ? rest() : undefined);
}

/** Runs tasks one after another, whether or not they fail. */
export class Turns {
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  get isBusy(): boolean {
    return this.waiting > 0;
  }

  take<Result>(task: () => Promise<Result>): Promise<Result> {
    this.waiting++;
    const result = this.last.then(task).finally(() => this.waiting--);
    this.last = result.catch(() => {});
    return result;
  }

  /** Settles once the tasks taken so far are over. */
  settled(): Promise<unknown> {
    return this.last;
  }
}

/** Repeats a task, never two at once, until the function that it returns is called. */
export function repeat(milliseconds: number, task: () => unknown, onError: (error: unknown) => void): () => void {
  const turns = new Turns();
  const timer = setInterval(() => {
    if (!turns.isBusy) turns.take(async () => task()).catch(onError);
  }, milliseconds).unref();
  return () => clearInterval(timer);
}

/** Acts on a key at once. Calls for that key during the gap that follows become one more act, at its end. */
export function atMostEvery(milliseconds: number, act: (key: string) => void): (key: string) => void {
  const isOwed = new Map<string, boolean>();
  function actAndRest(key: string): void {
    isOwed.set(key, false);
    setTimeout(() => (isOwed.get(key) ? actAndRest(key) : isOwed.delete(key)), milliseconds).unref();
    act(key);
  }
  return (key) => void (isOwed.has(key) ? isOwed.set(key, true) : actAndRest(key));
}
