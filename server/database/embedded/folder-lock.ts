import { createHash } from "node:crypto";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { errorCode } from "../../operator-error";

const LONGEST_SOCKET_PATH = 100;

/**
 * Takes the folder for this process, and returns the way to give it back; or null if another has it. The lock is a
 * listening socket because, unlike a process id in a file, that cannot outlive its owner or pass to a stranger.
 */
export async function lockFolder(folder: string): Promise<(() => void) | null> {
  const path = socketPath(folder);
  for (const lastTry of [false, true]) {
    const server = createServer((socket) => socket.destroy()).unref();
    try {
      await once(server.listen(path), "listening");
      return () => void server.close();
    } catch (error) {
      if (errorCode(error) !== "EADDRINUSE") throw error;
      if (lastTry || (await isListening(path))) break;
      rmSync(path, { force: true });
    }
  }
  return null;
}

function socketPath(folder: string): string {
  const name = `powerset-${createHash("sha256").update(folder).digest("hex").slice(0, 24)}`;
  if (process.platform === "win32") return `\\\\.\\pipe\\${name}`;
  const inside = join(folder, "lock");
  return Buffer.byteLength(inside) <= LONGEST_SOCKET_PATH ? inside : join("/tmp", name);
}

async function isListening(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, "connect");
    return true;
  } catch (error) {
    return !["ECONNREFUSED", "ENOENT"].includes(errorCode(error) ?? "");
  } finally {
    socket.destroy();
  }
}
