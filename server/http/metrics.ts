import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { collectDefaultMetrics, Gauge, Histogram, register } from "prom-client";
import { runtime } from "../runtime";
import { replyText } from "./reply";

export interface Metrics {
  recordRequest(method: string, status: number, seconds: number): void;
  serve(request: IncomingMessage, response: ServerResponse): Promise<void>;
}

/** Prometheus metrics, for those who present `token`. */
export function startMetrics(token: string, openSockets: () => number): Metrics {
  collectDefaultMetrics();
  const requests = new Histogram({
    name: "powerset_http_request_seconds",
    help: "Time taken to answer HTTP requests.",
    labelNames: ["method", "status"],
  });
  const { pool, database } = runtime();
  gauge("powerset_websockets", "Open WebSocket connections.", openSockets);
  gauge("powerset_database_connections", "Open database connections.", () => pool.totalCount);
  gauge("powerset_database_waiting", "Queries waiting for a connection.", () => pool.waitingCount);
  gauge("powerset_submissions_awaiting_grade", "Stored and not yet graded; NaN while the database is down.", () =>
    database.submission.count({ where: { awaitingGrade: true } }).catch(() => Number.NaN),
  );

  return {
    recordRequest: (method, status, seconds) => requests.observe({ method, status }, seconds),
    async serve(request, response) {
      if (!timingSafeEqual(digest(request.headers.authorization ?? ""), digest(`Bearer ${token}`))) {
        response.setHeader("WWW-Authenticate", "Bearer");
        return replyText(response, 401, "Metrics need the token.");
      }
      const text = await register.metrics();
      response.writeHead(200, { "Content-Type": register.contentType, "Cache-Control": "no-store" }).end(text);
    },
  };
}

function gauge(name: string, help: string, measure: () => number | Promise<number>): void {
  new Gauge({
    name,
    help,
    async collect() {
      this.set(await measure());
    },
  });
}

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}
