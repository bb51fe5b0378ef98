import type { SubmitResult, WorkStatus } from "../coursework/work-status.ts";
import type { Edit } from "../diagram/edits.ts";
import type { Activity, Peer } from "../diagram/session.ts";
import type { Diagram } from "../diagram/types.ts";

/** What travels over the socket; docs/live-editing.md tells the story. */

export const LIVE_LIMITS = {
  batchesInPush: 100,
  pendingIds: 2_000,
  chatLength: 1_000,
  selection: 200,
  wallDiagrams: 100,
} as const;

export const PING_MILLISECONDS = 5_000;

/** Between two `activity` messages from one tab, unless a `pace` notice asks for more. */
export const ACTIVITY_GAP_MILLISECONDS = 60;

/** One gesture. Its author chooses the id, which makes a resend harmless. */
export interface Batch {
  readonly id: string;
  readonly edits: readonly Edit[];
}

/** A stored batch, with its place in the diagram's log. */
export interface Entry extends Batch {
  readonly seq: number;
}

export type Receipt = { readonly id: string; readonly seq: number } | { readonly id: string; readonly refused: string };

export interface Version {
  readonly seq: number;
  readonly diagram: Diagram;
  /** Those of the batches asked about that this version already holds. */
  readonly stored: readonly string[];
}

export type Attendee = Omit<Peer, keyof Activity>;

export interface Opened extends Version {
  readonly canEdit: boolean;
  readonly peerId: string;
  readonly attendees: readonly Attendee[];
}

export interface ChatMessage {
  readonly id: string;
  readonly userId: string | null;
  readonly name: string;
  readonly isStaff: boolean;
  readonly text: string;
  readonly at: number;
}

export interface HistoryEntry {
  readonly seq: number;
  readonly edits: readonly Edit[];
  readonly author: string;
  readonly at: number;
}

export interface HistoryPage {
  /** The diagram before its first edit; on the first page only. */
  readonly origin: Diagram | null;
  readonly entries: readonly HistoryEntry[];
  readonly head: number;
}

export interface WallTile {
  readonly diagram: Diagram;
  /** Each person once, however many tabs they have open. */
  readonly online: readonly Omit<Attendee, "id">[];
  /** Milliseconds since 1970; null before the first edit. */
  readonly lastEditAt: number | null;
}

type About<Rest = unknown> = { readonly diagramId: string } & Rest;

/** Everything that a browser may ask, and the answer it gets. */
export interface Requests {
  open(input: About<{ userId: string | null; shareToken?: string; pending: readonly string[] }>): Opened;
  close(input: About): null;
  push(input: About<{ batches: readonly Batch[] }>): readonly Receipt[];
  /** Null when `seq` is the latest. */
  "catch-up"(input: About<{ seq: number; pending: readonly string[] }>): Version | null;
  activity(input: About<{ activity: Activity }>): null;
  history(input: About<{ after: number }>): HistoryPage;
  "read-chat"(input: About): readonly ChatMessage[];
  say(input: About<{ id: string; text: string }>): ChatMessage;
  watch(input: { topic: string }): null;
  unwatch(input: { topic: string }): null;
  /** Every member asks after every grade, which here costs the server a fraction of an HTTP request. */
  "work-status"(input: { workspaceId: string }): WorkStatus;
  /** The same as a POST to the workspace's submissions. */
  submit(input: { workspaceId: string; requestId: string; answer: Diagram; waitedMs?: number }): SubmitResult;
  /** Replaces whatever this socket followed before. */
  follow(input: { courseId: string; diagramIds: readonly string[] }): null;
  unfollow(input: Record<string, never>): null;
}

export type RequestName = keyof Requests;
export type Input<Name extends RequestName> = Parameters<Requests[Name]>[0];
export type Output<Name extends RequestName> = ReturnType<Requests[Name]>;

export interface Failure {
  readonly ok: false;
  /** A refusal's kind, or `unavailable` when the server or its database could not be reached. */
  readonly kind: string;
  readonly error: string;
}

export type Reply<Value> = { readonly ok: true; readonly value: Value } | Failure;

/** Whether asking again later may get another answer. */
export function isPassing({ kind }: Failure): boolean {
  return kind === "unavailable" || kind === "too-many";
}

/** Everything that the server says unasked. */
export interface Notices {
  /** When the entries do not lead up to `head`, the receiver catches up. */
  entries: About<{ head: number; entries: readonly Entry[] }>;
  attendees: About<{ attendees: readonly Attendee[] }>;
  activity: About<{ peerId: string; activity: Activity }>;
  /** The gap to leave between `activity` messages on this connection. */
  pace: { readonly milliseconds: number };
  chat: About<{ message: ChatMessage }>;
  /** The diagram is no longer open on this socket; opening it again tells what access is left. */
  closed: About;
  changed: { readonly topic: string };
  /** Only what differs from the last one. */
  wall: { readonly tiles: readonly About<Partial<WallTile>>[] };
  unfollowed: { readonly error: string };
}
