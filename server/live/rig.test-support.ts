import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { ManagerOptions } from "socket.io-client";
import { afterEach, vi } from "vitest";
import { connectTransport, type SocketTransport } from "@/components/live/socket-transport";
import type { Edit } from "@/lib/diagram/edits.ts";
import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { createMemoryOutbox } from "@/lib/live/outbox.ts";
import { SyncClient, type SyncOptions } from "@/lib/live/sync-client.ts";
import { mintSessionCookie } from "../auth/token";
import type { User } from "../database/generated/client";
import { toJson } from "../database/json";
import { database } from "../runtime";
import { type RunningHub, startLiveHub } from "./hub";

/** Real hubs, sockets and clients on the test database. Whatever a test starts is stopped after it. */

const cleanups: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

export function afterTest(cleanup: () => unknown): void {
  cleanups.push(cleanup);
}

export function eventually(check: () => unknown): Promise<unknown> {
  return vi.waitFor(check, { timeout: 45_000, interval: 10 });
}

export type TestHub = RunningHub & { url: string };

export async function startHub(timing: Parameters<typeof startLiveHub>[1] = { sweep: 50 }): Promise<TestHub> {
  const server = createServer();
  const hub = await startLiveHub(server, timing);
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterTest(async () => {
    await hub.close();
    server.close().closeAllConnections();
  });
  return { ...hub, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

export async function connect(
  hub: TestHub,
  user: User | null,
  options: Partial<ManagerOptions> = {},
): Promise<SocketTransport> {
  const cookie = user && (await mintSessionCookie(user));
  const extraHeaders: Record<string, string> = cookie ? { cookie: `${cookie.name}=${cookie.value}` } : {};
  const transport = connectTransport(hub.url, { extraHeaders, reconnectionDelay: 10, ...options });
  afterTest(() => transport.socket.disconnect());
  await new Promise<void>((resolve) => transport.socket.once("connect", resolve));
  return transport;
}

export type TestClient = SyncClient & { notices: string[] };

export function startClient(options: Omit<SyncOptions, "outbox"> & Partial<SyncOptions>): TestClient {
  const notices: string[] = [];
  const timing = { firstRetry: 5, slowestRetry: 50, ...options.timing };
  const client = new SyncClient({
    outbox: createMemoryOutbox(),
    onNotice: (text) => notices.push(text),
    ...options,
    timing,
  });
  afterTest(() => client.close());
  return Object.assign(client, { notices });
}

/** A client on a socket of its own, once it has loaded the diagram or been turned away. */
export async function join(
  hub: TestHub,
  user: User | null,
  diagramId: string,
  options: Partial<SyncOptions> = {},
): Promise<TestClient & { line: SocketTransport }> {
  const line = await connect(hub, user);
  const client = startClient({ transport: line, diagramId, userId: user?.id ?? null, ...options });
  await eventually(() => {
    if (!client.status.get().isLoaded && !client.status.get().denial) throw new Error("Not open yet");
  });
  return Object.assign(client, { line });
}

export function saved(...clients: SyncClient[]): Promise<unknown> {
  return eventually(() => {
    if (clients.some(({ status }) => status.get().save !== "saved")) throw new Error("Not saved yet");
  });
}

export function addState(id: string, name = id): Edit[] {
  return [{ kind: "add-state", id, name, x: 0, y: 0 }];
}

export function namesIn(client: SyncClient): string[] {
  return client.session.get().diagram.states.map(({ name }) => name);
}

export interface GroupWork {
  readonly courseId: string;
  readonly workspaceId: string;
  readonly diagramId: string;
  readonly members: User[];
  readonly assistant: User;
  /** In the course, but not in the group. */
  readonly outsider: User;
}

export async function seedGroupWork(size = 2, diagram: Diagram = EMPTY_DIAGRAM): Promise<GroupWork> {
  const db = database();
  const { id: courseId } = await db.course.create({ data: { name: "Automata", timeZone: "UTC" } });
  const { id: groupId } = await db.group.create({ data: { courseId, name: "Group 1" } });
  const enroll = (name: string, role: "student" | "assistant", group: string | null): Promise<User> =>
    db.user.create({ data: { name, enrollments: { create: { courseId, role, name, groupId: group } } } });
  const members = await Promise.all(
    Array.from({ length: size }, (_, at) => enroll(`Sample Student ${at + 1}`, "student", groupId)),
  );
  const assignment = { courseId, title: "Subsets", groupWork: true, publishedAt: new Date(0) };
  const problem = await db.problem.create({
    data: { position: 0, points: 1, spec: {}, assignment: { create: assignment } },
  });
  const { id: diagramId } = await db.diagram.create({ data: { snapshot: toJson(diagram) } });
  const { id: workspaceId } = await db.workspace.create({ data: { problemId: problem.id, groupId, diagramId } });
  const assistant = await enroll("Sample Assistant", "assistant", null);
  return {
    courseId,
    workspaceId,
    diagramId,
    members,
    assistant,
    outsider: await enroll("Sample Student 9", "student", null),
  };
}
