import { createAdapter } from "@socket.io/redis-streams-adapter";
import { Redis } from "ioredis";
import type { Server } from "socket.io";
import { newId } from "@/lib/diagram/ids.ts";
import type { Notices } from "@/lib/live/protocol.ts";
import { runtime } from "../runtime";
import type { Roll } from "./attendance";

export type News =
  | { kind: "entries"; notice: Notices["entries"] }
  | { kind: "activity"; notice: Notices["activity"] }
  | { kind: "chat"; notice: Notices["chat"] }
  | { kind: "roll"; roll: Roll; isWhole: boolean }
  | { kind: "announce"; topic: string }
  | { kind: "recheck"; userIds: readonly string[]; diagramId: string | null }
  | { kind: "leaving" };

export interface BusListener {
  heard(news: News, serverId: string): void;
  /** Some news may never have arrived. */
  missed(): void;
  /** Nothing more will come from that server. */
  lost(serverId: string): void;
}

const SILENCE_MILLISECONDS = 15_000;
/** A Redis that hangs must count as down. The adapter's reads wait for 5 s at most. */
const STALL_MILLISECONDS = 8_000;

/** The adapter leaves some of its commands' promises unwatched, and the connections that it copies open. */
class ManagedRedis extends Redis {
  constructor(
    private readonly url: string,
    private readonly family: Redis[],
  ) {
    // With a limit on retries, the adapter's reading loop would spin while Redis is down.
    super(url, { maxRetriesPerRequest: null, retryStrategy: () => 500, socketTimeout: STALL_MILLISECONDS });
    family.push(this);
  }

  override duplicate(): Redis {
    return new ManagedRedis(this.url, this.family);
  }

  override sendCommand(...parameters: Parameters<Redis["sendCommand"]>): unknown {
    parameters[0].promise.catch(() => {});
    return super.sendCommand(...parameters);
  }
}

/**
 * News between servers. It only makes things prompt: nothing waits for Redis, and what is sent while it is down is
 * dropped. Messages are numbered, so that the receiver notices a loss. Without REDIS_URL it does nothing.
 */
export class Bus {
  private readonly id = newId();
  private readonly connections: Redis[] = [];
  private readonly servers = new Map<string, { count: number; heardAt: number }>();
  private count = 0;

  constructor(
    private readonly io: Server,
    private readonly listener: BusListener,
  ) {
    const { settings, log } = runtime();
    if (!settings.redisUrl) return;
    const redis = new ManagedRedis(settings.redisUrl, this.connections);
    let wasDown = false;
    redis.on("error", (error) => {
      if (!wasDown) log.warn({ reason: error.message }, "Cannot reach Redis; other servers' edits will arrive late");
      wasDown = true;
    });
    redis.on("ready", () => {
      if (wasDown) listener.missed();
      wasDown = false;
    });
    io.adapter(createAdapter(redis, { onlyPlaintext: true }));
    // As text, because the adapter's own encoding would turn `undefined` into null and refuses some keys.
    io.on("news", (serverId: string, count: number, text: string) => this.receive(serverId, count, JSON.parse(text)));
  }

  get isDown(): boolean {
    return this.connections.some(({ status }) => status !== "ready");
  }

  publish(news: News): void {
    this.count++;
    if (this.connections[0]?.status !== "ready") return;
    this.io.serverSideEmit("news", this.id, this.count, JSON.stringify(news));
  }

  private receive(serverId: string, count: number, news: News): void {
    const expected = (this.servers.get(serverId)?.count ?? count - 1) + 1;
    this.servers.set(serverId, { count, heardAt: Date.now() });
    if (count !== expected) this.listener.missed();
    if (news.kind === "leaving") this.forget(serverId);
    else this.listener.heard(news, serverId);
  }

  forgetSilentServers(): void {
    for (const [serverId, { heardAt }] of this.servers) {
      if (Date.now() - heardAt < SILENCE_MILLISECONDS) continue;
      this.forget(serverId);
      this.listener.missed();
    }
  }

  private forget(serverId: string): void {
    this.servers.delete(serverId);
    this.listener.lost(serverId);
  }

  async close(): Promise<void> {
    this.publish({ kind: "leaving" });
    await this.io.sockets.adapter.close();
    for (const connection of this.connections) connection.disconnect();
  }
}
