import type { IncomingMessage, ServerResponse } from "node:http";
import type { SubmitResult } from "@/lib/coursework/work-status.ts";
import { userFromCookies } from "../auth/token";
import { loadWorkspace } from "../classroom/access";
import { submissionSchema, submit } from "../classroom/work/submit";
import type { Site } from "../http/site";
import { Refusal } from "../refusal";
import { explainFailure, parseInput } from "./input";

export const SUBMIT_PATH = "/api/workspaces/[workspaceId]/submissions";
const ADDRESS = new RegExp(`^${SUBMIT_PATH.replace("[workspaceId]", "([^/?]+)")}(?:\\?|$)`);

/**
 * Answers POST /api/workspaces/ID/submissions ahead of the site. A whole class may send it within seconds, and the way
 * through Next.js costs the event loop about as much as the work itself.
 */
export function withSubmitRoute(site: Site): Site {
  return {
    ...site,
    async handle(request, response) {
      const workspaceId = request.method === "POST" && request.url?.match(ADDRESS)?.[1];
      if (!workspaceId) return site.handle(request, response);
      try {
        replyJson(response, 200, await receive(request, workspaceId));
      } catch (error) {
        const { status, message } = explainFailure(error);
        replyJson(response, status, { error: message });
      }
    },
  };
}

async function receive(request: IncomingMessage, workspaceId: string): Promise<SubmitResult> {
  const text = await readBody(request);
  // The deadline is judged by the last byte, before any wait for the database.
  const arrivedAt = new Date();
  const user = await userFromCookies(request.headers.cookie);
  if (!user) throw new Refusal("signed-out", "You are signed out. Sign in again to go on.");
  const access = await loadWorkspace(user, workspaceId);
  return submit(access, parseInput(submissionSchema, parseJson(text)), arrivedAt);
}

/** Empty if the sender went away. The front door has limited its size. */
function readBody(request: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  return new Promise((resolve) => {
    if (request.destroyed) resolve("");
    request.on("data", (chunk: Buffer) => chunks.push(chunk));
    request.on("end", () => resolve(Buffer.concat(chunks).toString())).on("close", () => resolve(""));
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal("invalid", "The request's body is not JSON.");
  }
}

function replyJson(response: ServerResponse, status: number, body: object): void {
  // The front door answers a body that proves too large.
  if (response.headersSent) return;
  response.statusCode = status;
  response.setHeader("Content-Type", "application/json").setHeader("Cache-Control", "private, no-store");
  response.end(JSON.stringify(body));
}
