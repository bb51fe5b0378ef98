import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net";

/** A stretch of network in front of a loopback port, which can go quiet without closing anything. */
export class Relay {
  private readonly sockets = new Set<Socket>();
  private readonly stalled = new WeakSet<Socket>();
  private readonly server: Server;

  private constructor(target: number) {
    this.server = createServer((near) => {
      const far = connect(target, "127.0.0.1");
      this.carry(near, far);
      this.carry(far, near);
    });
  }

  static async start(target: number): Promise<Relay> {
    const relay = new Relay(target);
    await once(relay.server.listen(0, "127.0.0.1"), "listening");
    return relay;
  }

  get port(): number {
    return (this.server.address() as AddressInfo).port;
  }

  /** The connections that are open now carry nothing more, as when a laptop changes networks. New ones work. */
  stall(): void {
    for (const socket of this.sockets) this.stalled.add(socket);
  }

  close(): void {
    this.server.close();
    for (const socket of this.sockets) socket.destroy();
  }

  private carry(from: Socket, to: Socket): void {
    this.sockets.add(from);
    from.on("error", () => {});
    from.on("data", (bytes) => this.stalled.has(from) || to.write(bytes));
    from.on("close", () => {
      this.sockets.delete(from);
      if (!this.stalled.has(from)) to.end();
    });
  }
}
