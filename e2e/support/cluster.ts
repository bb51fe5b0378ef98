import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { temporaryFolder } from "@/server/database/embedded/throwaway";
import { freePort } from "@/server/free-port";
import { packageRoot } from "@/server/paths";
import { findProgram } from "./chromium";

export const MISSING_PROGRAMS: string[] = ["redis-server", "nginx", "openssl"].filter((name) => !findProgram(name));

const PORTS = ["http", "https", "redis", "first", "second"] as const;
type Ports = Record<(typeof PORTS)[number], number>;

/** What stands around two servers: Redis, and nginx with the configuration from the docs. */
export class Cluster {
  readonly url: string;
  private readonly folder = temporaryFolder("powerset-cluster-");
  private readonly running = new Map<string, ChildProcess>();

  private constructor(readonly ports: Ports) {
    this.url = `https://127.0.0.1:${ports.https}`;
    // Under root, nginx's worker runs as another account.
    chmodSync(this.folder, 0o711);
  }

  static async plan(): Promise<Cluster> {
    const free = new Set<number>();
    while (free.size < PORTS.length) free.add(await freePort());
    return new Cluster(Object.fromEntries([...free].map((port, at) => [PORTS[at], port])) as Ports);
  }

  startRedis(): Promise<void> {
    const { redis } = this.ports;
    return this.start("redis-server", ["--port", String(redis), "--bind", "127.0.0.1", "--save", ""], redis);
  }

  killRedis(): Promise<void> {
    return this.stop("redis-server", "SIGKILL");
  }

  startNginx(): Promise<void> {
    const certificate = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=127.0.0.1 -days 1";
    const files = ["-keyout", "privkey.pem", "-out", "fullchain.pem"];
    execFileSync("openssl", [...certificate.split(" "), ...files], { cwd: this.folder, stdio: "pipe" });
    const spools = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`);
    writeFileSync(
      join(this.folder, "nginx.conf"),
      `daemon off; pid nginx.pid; error_log stderr; events {}\nhttp {\n${spools.join("\n")}\n${this.site()}}\n`,
    );
    return this.start("nginx", ["-p", this.folder, "-c", "nginx.conf"], this.ports.https);
  }

  async dispose(): Promise<void> {
    for (const name of [...this.running.keys()]) await this.stop(name, "SIGTERM");
    rmSync(this.folder, { recursive: true, force: true });
  }

  private site(): string {
    const { http, https, first, second } = this.ports;
    const changes = [
      [/server 127\.0\.0\.1:3000(.*;)/g, `server 127.0.0.1:${first}$1 server 127.0.0.1:${second}$1`],
      [/listen 80\b/g, `listen 127.0.0.1:${http}`],
      [/listen 443\b/g, `listen 127.0.0.1:${https}`],
      [/\/etc\/ssl\/powerset/g, this.folder],
    ] as const;
    return changes.reduce(
      (text, [pattern, replacement]) => {
        if (!text.match(pattern)) throw new Error(`docs/nginx.conf has nothing that matches ${pattern}.`);
        return text.replace(pattern, replacement);
      },
      readFileSync(join(packageRoot, "docs/nginx.conf"), "utf8"),
    );
  }

  private async start(name: string, words: readonly string[], port: number): Promise<void> {
    const program = findProgram(name);
    if (!program) throw new Error(`${name} is not installed.`);
    const child = spawn(program, words, { cwd: this.folder, stdio: ["ignore", "pipe", "pipe"] });
    this.running.set(name, child);
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (bytes) => {
        output += bytes;
      });
    }
    while (!(await isListening(port))) {
      if (child.exitCode !== null) throw new Error(`${name} ended with status ${child.exitCode}:\n${output}`);
      await delay(20);
    }
  }

  private async stop(name: string, signal: NodeJS.Signals): Promise<void> {
    const child = this.running.get(name);
    this.running.delete(name);
    if (child?.kill(signal)) await once(child, "exit");
  }
}

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, "127.0.0.1");
  try {
    await once(socket, "connect");
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}
