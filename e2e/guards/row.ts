import type { Actor } from "./cast";
import type { Answer, Caller } from "./client";
import type { Scene } from "./scene";

export interface Expectations {
  /** Tells apart several rows for one entry point. */
  readonly when?: string;
  /** Brings the scene into the state that the call needs. */
  readonly arrange?: (scene: Scene) => Promise<unknown>;
  /** Text that those who are let in must be sent. It may be a secret that they are otherwise kept from. */
  readonly shows?: string | readonly string[];
  /** Whether letting someone in changes stored data. If not given, either will do. */
  readonly writes?: boolean;
  /** Words that also count as a refusal. */
  readonly refusal?: string | RegExp;
}

/** One line of the table: an entry point, a valid call of it, and who is let in. Everyone else must be refused. */
export interface Row extends Expectations {
  readonly entry: string;
  readonly allowed: readonly Actor[];
  call(caller: Caller, scene: Scene, actor: Actor): Promise<Answer>;
}
