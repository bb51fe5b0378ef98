import { setTimeout as delay } from "node:timers/promises";
import type { Logger } from "pino";

const STEP_MILLISECONDS = 15_000;

/** Stops a server's parts in the reverse of the order in which they started. */
export class Lifetime {
  private readonly steps: (() => unknown)[] = [];
  private readonly controller = new AbortController();
  /** Aborts as soon as the server is asked to stop, even while it is still starting. */
  readonly stopping: AbortSignal = this.controller.signal;

  constructor(private readonly log: Logger) {}

  onStop(step: () => unknown): void {
    this.steps.push(step);
    this.stopping.throwIfAborted();
  }

  requestStop(): void {
    this.controller.abort();
  }

  /** A step that fails or hangs does not keep the later ones from running. */
  async stop(): Promise<void> {
    for (const step of this.steps.splice(0).reverse()) {
      try {
        await Promise.race([step(), delay(STEP_MILLISECONDS)]);
      } catch (error) {
        this.log.error({ err: error }, "A part of the server did not stop cleanly");
      }
    }
  }
}
