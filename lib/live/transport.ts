import type { Observable } from "../diagram/session.ts";
import type { Input, Notices, Output, Reply, RequestName } from "./protocol.ts";

/** The line to the server. It reconnects by itself, and the server then remembers nothing of it. */
export interface Transport {
  readonly connected: Observable<boolean>;
  /** Never rejects: no line, or no answer in time, is a failure of kind `unavailable`. */
  request<Name extends RequestName>(name: Name, input: Input<Name>, extraWait?: number): Promise<Reply<Output<Name>>>;
  /** Wants no answer, and is dropped while there is no line. */
  send<Name extends RequestName>(name: Name, input: Input<Name>): void;
  on<Name extends keyof Notices>(name: Name, listener: (notice: Notices[Name]) => void): () => void;
}
