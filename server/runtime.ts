import type { Pool } from "pg";
import type { Logger } from "pino";
import type { Database } from "./database/client";

export interface Settings {
  /** Signs sessions. The same on every server of one installation. */
  readonly secret: string;
  /** The throwaway sample course, with one-click sign-in. */
  readonly demo: boolean;
  /** The address that people use, when it is configured; otherwise each request's own is taken. */
  readonly publicUrl: string | null;
  readonly trustProxy: boolean;
  readonly redisUrl: string | null;
  readonly campusSignIn: CampusSignIn | null;
}

/** An OpenID Connect provider. */
export interface CampusSignIn {
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret: string;
  /** What the sign-in button calls it. */
  readonly name: string;
}

/** `workspace:ID` is for those who may open that work, `course:ID` for all in a course, `staff:ID` for its staff. */
export type Topic = `${"workspace" | "course" | "staff"}:${string}`;

export interface LiveHub {
  /** Tells the topic's watchers, on every server, to fetch again. It carries no data, so it can leak none. */
  announce(topic: Topic): void;
  /** Checks these users' sockets again, on every server, and cuts what they may no longer use. */
  recheckUsers(userIds: readonly string[]): void;
  /** The same for everyone who has this diagram open. */
  recheckDiagram(diagramId: string): void;
  /** Who has each of these diagrams open, on any server. */
  usersOnline(diagramIds: readonly string[]): Promise<Map<string, string[]>>;
  close(): Promise<void>;
}

export interface Grader {
  /** Says that submissions are waiting, sooner than the next sweep would find them. */
  wake(): void;
  /** Runs a task of server/grading/tasks.ts off the event loop. */
  run(task: string, input: unknown): Promise<unknown>;
  close(): Promise<void>;
}

export interface Runtime {
  readonly settings: Settings;
  readonly pool: Pool;
  readonly database: Database;
  readonly log: Logger;
  readonly live: LiveHub;
  readonly grader: Grader;
}

// Next.js bundles its own copy of this module, so the one runtime lives on the global object.
const holder = globalThis as { powersetRuntime?: Runtime };

export function setRuntime(value: Runtime): void {
  holder.powersetRuntime = value;
}

export function runtime(): Runtime {
  if (!holder.powersetRuntime) throw new Error("The server is not running: start it with `npm start`.");
  return holder.powersetRuntime;
}

export function database(): Database {
  return runtime().database;
}
