import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createRequire } from "node:module";
import type { Duplex } from "node:stream";
import type Next from "next";
import { packageRoot } from "../paths";

/** The pages, routes and server actions of app/. */
export interface Site {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  /** Only the development server has WebSockets of its own. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  close(): Promise<void>;
}

export async function startSite(port: number, development: boolean): Promise<Site> {
  // Next.js and React read these as they load, hence the late `require`.
  Object.assign(process.env, {
    NODE_ENV: development ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    // next-auth then takes its address from the forwarded headers, which this server writes itself.
    AUTH_TRUST_HOST: "1",
  });
  delete process.env.NEXTAUTH_URL;
  const next: typeof Next = createRequire(import.meta.url)("next");

  // Given the real server, Next.js would also answer Socket.IO's upgrades.
  const upgrades = createServer();
  const app = next({ dev: development, dir: packageRoot, port, httpServer: upgrades });
  await app.prepare();
  return {
    handle: app.getRequestHandler(),
    upgrade(request, socket, head) {
      if (!development || !upgrades.emit("upgrade", request, socket, head)) socket.destroy();
    },
    close: () => app.close(),
  };
}
