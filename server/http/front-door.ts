import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { errorCode, errorMessage, OperatorError } from "../operator-error";
import { runtime } from "../runtime";
import { rejectionOfBody } from "./bodies";
import { type Rejection, rejectionOf } from "./guards";
import { type Metrics, startMetrics } from "./metrics";
import { settleForwardedHeaders } from "./origin";
import { replyText } from "./reply";
import { setSecurityHeaders } from "./security-headers";
import type { Site } from "./site";

const DRAIN_MILLISECONDS = 10_000;
const HEALTH_MILLISECONDS = 3_000;
const SLOW_SECONDS = 2;

export interface DoorOptions {
  readonly development: boolean;
  readonly metricsToken: string | null;
}

/** The one HTTP server. It takes its port at once, and answers 503 until it is opened and again while it drains. */
export class FrontDoor {
  // A whole class connects at once, and a proxy's idle connections must close from the proxy's side.
  readonly server: Server = createServer({ keepAliveTimeout: 75_000 }, (request, response) => {
    this.answer(request, response).catch((error: unknown) => {
      runtime().log.error({ err: error }, "A request failed");
      replyText(response, 500, "Something went wrong on the server.");
    });
  });
  private site: Site | null = null;
  private metrics: Metrics | null = null;
  private readonly inFlight = new Set<ServerResponse>();
  private readonly upgraded = new Set<Duplex>();

  constructor(private readonly options: DoorOptions) {}

  async listen(port: number, host: string): Promise<number> {
    try {
      await once(this.server.listen({ port, host, backlog: 4096 }), "listening");
    } catch (error) {
      throw new OperatorError(listenFailure(error, port, host));
    }
    return (this.server.address() as AddressInfo).port;
  }

  /** Call this once Socket.IO is attached, so that headers are settled before it sees them. */
  open(site: Site): void {
    this.site = site;
    const { metricsToken } = this.options;
    this.metrics = metricsToken ? startMetrics(metricsToken, () => this.upgraded.size) : null;
    this.server.prependListener("request", settleForwardedHeaders);
    this.server.prependListener("upgrade", (request, socket, head) => {
      settleForwardedHeaders(request);
      this.upgraded.add(socket);
      socket.on("error", () => socket.destroy()).once("close", () => this.upgraded.delete(socket));
      if (!request.url?.startsWith("/socket.io/")) site.upgrade(request, socket, head);
    });
  }

  /** Takes no more requests, and waits for those under way. */
  async drain(): Promise<void> {
    this.site = null;
    const finished = [...this.inFlight].map((response) => new Promise((done) => response.once("close", done)));
    await Promise.race([Promise.all(finished), delay(DRAIN_MILLISECONDS, null, { ref: false })]);
    this.server.close();
    this.server.closeIdleConnections();
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
    for (const socket of this.upgraded) socket.destroy();
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { site } = this;
    if (!site) {
      response.setHeader("Retry-After", "2").setHeader("Refresh", "2").setHeader("Connection", "close");
      return replyText(response, 503, "Powerset is starting or restarting. Try again in a moment.");
    }
    const path = request.url?.split("?", 1)[0] ?? "";
    if (path === "/healthz") return answerHealth(response);
    if (path === "/metrics" && this.metrics) return this.metrics.serve(request, response);

    this.track(request, response, path);
    setSecurityHeaders(request, response, this.options.development);
    const reject = ({ status, message }: Rejection): void =>
      path.startsWith("/api/")
        ? replyText(response, status, JSON.stringify({ error: message }), "application/json")
        : replyText(response, status, message);
    const cutOff = (why: Rejection): void => {
      response.once("close", () => request.destroy());
      if (!response.headersSent) response.setHeader("Connection", "close");
      reject(why);
    };
    const rejection = rejectionOf(request) ?? (await rejectionOfBody(request, cutOff));
    if (rejection) return reject(rejection);
    // Pages are not told their own address, and need it to come back after signing in.
    request.headers["x-powerset-path"] = request.url?.replace(/([?&])_rsc(=[^&]*)?(&|$)/, "$1").replace(/[?&]$/, "");
    await site.handle(request, response);
  }

  private track({ method = "" }: IncomingMessage, response: ServerResponse, path: string): void {
    const started = performance.now();
    this.inFlight.add(response);
    response.once("close", () => {
      this.inFlight.delete(response);
      const status = response.statusCode;
      const seconds = Math.round(performance.now() - started) / 1000;
      this.metrics?.recordRequest(method, status, seconds);
      const notable = status >= 500 || (seconds > SLOW_SECONDS && !this.options.development);
      // The rest of a path may be a join code or a link's token.
      const section = path.split("/", path.startsWith("/api/") ? 3 : 2).join("/");
      runtime().log[notable ? "warn" : "debug"]({ method, section, status, seconds }, "Request");
    });
  }
}

async function answerHealth(response: ServerResponse): Promise<void> {
  const reached = runtime()
    .pool.query("SELECT 1")
    .then(
      () => true,
      () => false,
    );
  const healthy = await Promise.race([reached, delay(HEALTH_MILLISECONDS, false, { ref: false })]);
  replyText(response, healthy ? 200 : 503, healthy ? "ok" : "The database cannot be reached.");
}

function listenFailure(error: unknown, port: number, host: string): string {
  switch (errorCode(error)) {
    case "EADDRINUSE":
      return `Port ${port} is already in use on ${host}. Stop what is using it, or choose another with --port or PORT.`;
    case "EACCES":
      return `This account may not use port ${port}. Choose one above 1023 with --port or PORT.`;
    case "EADDRNOTAVAIL":
    case "ENOTFOUND":
    case "EAI_AGAIN":
      return `${host} is not an address of this computer. Use --host 0.0.0.0 to serve on all of them.`;
    default:
      return `Cannot listen on ${host}, port ${port}: ${errorMessage(error)}`;
  }
}
