/** The floor: the least that any server must do. It checks nothing, and commits one plain insert for each edit. */
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Pool } from "pg";
import { Server } from "socket.io";
import type { Input } from "@/lib/live/protocol.ts";

const pool = new Pool({ connectionString: process.env.DATABASE_URL, max: 20 });
await pool.query("CREATE TABLE floor (id bigserial PRIMARY KEY, room text, batch jsonb)");

const server = createServer();
const io = new Server(server);
io.on("connection", (socket) => {
  socket.on("open", ({ diagramId }: Input<"open">, acknowledge) => {
    void socket.join(diagramId);
    acknowledge({ ok: true, value: null });
  });
  socket.on("push", async ({ diagramId, batches }: Input<"push">, acknowledge) => {
    await pool.query("INSERT INTO floor (room, batch) VALUES ($1, $2)", [diagramId, JSON.stringify(batches)]);
    socket.to(diagramId).emit("entries", { diagramId, entries: batches });
    acknowledge({ ok: true, value: [] });
  });
  socket.on("activity", (notice: Input<"activity">) => {
    socket.to(notice.diagramId).emit("activity", { ...notice, peerId: socket.id });
  });
});
server.listen(0, "127.0.0.1", () => process.send?.(`http://127.0.0.1:${(server.address() as AddressInfo).port}`));
process.on("disconnect", () => process.exit());
