import { Agent, request } from "node:http";
import { PASSWORD } from "@/e2e/support/seed";

const TIMEOUT_MS = 20_000;
const agent = new Agent({ keepAlive: true });

export interface Answer {
  readonly status: number;
  readonly text: string;
  readonly cookie: string;
}

/** Several times cheaper than `fetch`, which matters as the driver shares the server's cores. Status 0 is no answer. */
export function ask(url: string, headers: Record<string, string>, body?: string): Promise<Answer> {
  const options = { method: body === undefined ? "GET" : "POST", headers, agent, timeout: TIMEOUT_MS };
  return new Promise((resolve) => {
    const fail = (error: Error): void => resolve({ status: 0, text: error.message, cookie: "" });
    const sent = request(url, options, (response) => {
      let text = "";
      const cookie = (response.headers["set-cookie"] ?? []).map((line) => line.split(";")[0]).join("; ");
      response.setEncoding("utf8").on("data", (chunk: string) => {
        text += chunk;
      });
      response.on("error", fail).on("end", () => resolve({ status: response.statusCode ?? 0, text, cookie }));
    });
    sent.on("error", fail).on("timeout", () => sent.destroy(new Error("no answer in time")));
    sent.end(body);
  });
}

export function postJson(url: string, cookie: string, json: string): Promise<Answer> {
  return ask(url, { cookie, "content-type": "application/json" }, json);
}

/** Signs in with a password, as the form does, and gives the cookies. */
export async function signIn(origin: string, login: string): Promise<string> {
  const csrf = await ask(`${origin}/api/auth/csrf`, {});
  const form = new URLSearchParams({ ...JSON.parse(csrf.text), login, password: PASSWORD, json: "true" });
  const headers = { cookie: csrf.cookie, "content-type": "application/x-www-form-urlencoded" };
  const { cookie, text } = await ask(`${origin}/api/auth/callback/credentials`, headers, String(form));
  if (!cookie.includes("powerset-session")) throw new Error(`${login} was not let in: ${text}`);
  return cookie;
}
