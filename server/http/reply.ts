import type { ServerResponse } from "node:http";

export function replyText(response: ServerResponse, status: number, text: string, type = "text/plain"): void {
  if (response.headersSent) {
    response.destroy();
    return;
  }
  // Exactly text/plain makes Next.js show the text as a server action's error.
  response.writeHead(status, { "Content-Type": type, "Cache-Control": "no-store" });
  response.end(`${text}\n`);
}
