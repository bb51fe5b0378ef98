import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import type { Pool } from "pg";
import { createDatabase, type Database } from "@/server/database/client";
import { databaseUrl } from "@/server/database/embedded/data-folder";
import { runningPostmaster } from "@/server/database/embedded/postmaster";
import { discardDataFolder, temporaryFolder } from "@/server/database/embedded/throwaway";
import { createPool } from "@/server/database/pool";
import { freePort } from "@/server/free-port";
import { createLog } from "@/server/log";
import { packageRoot } from "@/server/paths";
import { ownEnvironment } from "./environment";

/** With E2E_DEV=1, tests run against the development server, which needs no build. */
export const DEVELOPMENT: boolean = process.env.E2E_DEV === "1";

/** With E2E_INSTALLED=folder, they run against the package that is installed there. */
export const INSTALLED: string | undefined = process.env.E2E_INSTALLED;

export const BIN: string = INSTALLED
  ? join(INSTALLED, "node_modules/.bin/powerset")
  : join(packageRoot, "bin/powerset.js");

export interface ServerOptions {
  readonly demo?: boolean;
  readonly port?: number;
  readonly host?: string;
  /** Settings, such as DATABASE_URL or POWERSET_URL. None are inherited from the shell. */
  readonly env?: Readonly<Record<string, string>>;
  /** Used in place of a new folder, and deleted like one. */
  readonly dataFolder?: string;
}

/** A real `powerset serve` process, on a free port and a data folder of its own. */
export class TestServer {
  readonly url: string;
  readonly dataFolder: string;
  /** Everything that it has printed, over all its starts. */
  log = "";
  /** Follows the server's database across restarts. */
  readonly database: Database;
  readonly pool: Pool;
  private child: ChildProcess | null = null;

  private constructor(
    readonly port: number,
    readonly options: ServerOptions,
  ) {
    this.dataFolder = options.dataFolder ?? temporaryFolder("powerset-test-");
    // Lets PostgreSQL's account through to a demo's folder.
    if (options.demo) chmodSync(this.dataFolder, 0o711);
    this.url = `http://${options.host ?? "127.0.0.1"}:${port}`;
    this.pool = createPool("postgresql://127.0.0.1:0/not-started", 4, createLog("silent"));
    this.database = createDatabase(this.pool);
  }

  static async start(options: ServerOptions = {}): Promise<TestServer> {
    const server = new TestServer(options.port ?? (await freePort()), options);
    try {
      await server.start();
    } catch (error) {
      await server.dispose();
      throw error;
    }
    return server;
  }

  get pid(): number {
    if (!this.child?.pid) throw new Error("The server is not running.");
    return this.child.pid;
  }

  /** The link that creates the administrator, as last printed. */
  get setupLink(): string {
    const link = this.log.match(/https?:\/\/\S+\/setup\S+/g)?.at(-1);
    if (!link) throw new Error(`The server printed no setup link:\n${this.log}`);
    return link;
  }

  get postgresPid(): number {
    return this.postmaster().pid;
  }

  /** Give this to a second server as its DATABASE_URL. */
  get databaseUrl(): string {
    return this.options.env?.DATABASE_URL && !this.options.demo
      ? this.options.env.DATABASE_URL
      : databaseUrl(this.postgresFolder(), this.postmaster().port);
  }

  /** Starts it, or starts it again after `stop` or `kill`, on the same port and data. */
  async start(): Promise<void> {
    const { demo, host, env } = this.options;
    const words = DEVELOPMENT ? ["--import", "tsx", "scripts/dev.ts"] : [BIN, "serve"];
    const flags = ["--port", String(this.port), ...(host ? ["--host", host] : []), ...(demo ? ["--demo"] : [])];
    const child = spawn(process.execPath, [...words, ...flags], {
      cwd: INSTALLED ?? packageRoot,
      env: ownEnvironment({ POWERSET_DATA: this.dataFolder, ...(demo && { TMPDIR: this.dataFolder }), ...env }),
      stdio: ["ignore", "pipe", "pipe"],
    });
    this.child = child;
    const from = this.log.length;
    let closed = false;
    child.once("close", () => {
      closed = true;
    });
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        this.log += text;
      });
    }
    while (!this.log.includes("Press Ctrl-C", from)) {
      if (closed) throw new Error(`The server ended with status ${child.exitCode}:\n${this.log.slice(from)}`);
      await delay(20);
    }
    this.pool.options.connectionString = this.databaseUrl;
  }

  /** Resolves with the exit status. */
  async stop(signal: NodeJS.Signals = "SIGTERM"): Promise<number | null> {
    const { child } = this;
    this.child = null;
    if (child && child.exitCode === null && child.signalCode === null) {
      child.kill(signal);
      await once(child, "exit");
    }
    return child?.exitCode ?? null;
  }

  /** `kill -9`. Its PostgreSQL lives on, as it would in real life. */
  async kill(): Promise<void> {
    await this.stop("SIGKILL");
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  async dispose(): Promise<void> {
    await this.pool.end();
    await this.stop();
    await discardDataFolder(this.postgresFolder());
    await discardDataFolder(this.dataFolder);
  }

  private postgresFolder(): string {
    if (!this.options.demo || !existsSync(this.dataFolder)) return this.dataFolder;
    // The demo makes its own folder inside the TMPDIR that it was given.
    return join(this.dataFolder, readdirSync(this.dataFolder).find((name) => name.startsWith("powerset-")) ?? "");
  }

  private postmaster(): { pid: number; port: number } {
    const running = runningPostmaster(this.postgresFolder());
    if (!running) throw new Error("The server's own PostgreSQL is not running.");
    return running;
  }
}
