/**
 * One student who pastes, deletes and submits the largest machine allowed, again as soon as the server has answered. It
 * is an NFA whose subset construction runs the grader's whole budget. A process of its own, so that preparing all this
 * does not delay the driver's clocks.
 */
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { diffDiagrams } from "@/lib/diagram/diff.ts";
import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { LIMITS } from "@/lib/limits.ts";
import { postJson, signIn } from "./http";
import type { Place } from "./seed-class";
import { insist, openTab } from "./tab";

export interface HeavyOrder {
  readonly origin: string;
  readonly place: Place;
  readonly seconds: number;
}

/** How many of each the server took. */
export interface HeavyReport {
  readonly edits: number;
  readonly submissions: number;
}

const PAUSE_AFTER_REFUSAL_MS = 500;
const CHAIN = 40;

/** "The 40th symbol from the end is a", beside a dense tangle that is always active. Long ids fill the limit on text. */
function largestMachine(): Diagram {
  const id = (at: number): string => String(at).padStart(46, "s");
  const arrow = (from: number, read: string, to: number) => ({ from: id(from), read, to: id(to) });
  const transitions = [arrow(0, "a", 0), arrow(0, "b", 0), arrow(0, "a", 1), arrow(0, "b", CHAIN + 1)];
  for (let at = 1; at < CHAIN; at++) transitions.push(arrow(at, "a", at + 1), arrow(at, "b", at + 1));
  const tangle = LIMITS.states - CHAIN - 1;
  for (let at = 0; transitions.length < LIMITS.transitions; at++) {
    const step = Math.floor(at / tangle) + 1;
    transitions.push(arrow(CHAIN + 1 + (at % tangle), "ab"[step % 2], CHAIN + 1 + ((at + step) % tangle)));
  }
  const states = Array.from({ length: LIMITS.states }, (_, at) => ({ id: id(at), name: `q${at}`, x: at * 90, y: 0 }));
  return { ...EMPTY_DIAGRAM, alphabet: ["a", "b"], states, start: id(0), accepting: [id(CHAIN)], transitions };
}

const { origin, place, seconds }: HeavyOrder = JSON.parse(process.argv[2]);
const { diagramId, workspaceId, userId, login } = place;
process.on("disconnect", () => process.exit());

const machine = largestMachine();
const pasteAndDelete = [diffDiagrams(EMPTY_DIAGRAM, machine), diffDiagrams(machine, EMPTY_DIAGRAM)];
const answerJson = JSON.stringify(machine);
const cookie = await signIn(origin, login);

async function connect() {
  const opened = await openTab(origin, cookie);
  await insist(opened, "open", { diagramId, userId, pending: [] });
  await insist(opened, "watch", { topic: `workspace:${workspaceId}` });
  opened.on("changed", () => void opened.request("work-status", { workspaceId }));
  return opened;
}

let tab = await connect();
process.send?.("ready");
await once(process, "message");
const end = performance.now() + seconds * 1_000;

async function countTaken(send: (taken: number) => Promise<boolean>): Promise<number> {
  let taken = 0;
  while (performance.now() < end) {
    if (await send(taken)) taken++;
    else await delay(PAUSE_AFTER_REFUSAL_MS);
  }
  return taken;
}

const [edits, submissions] = await Promise.all([
  countTaken(async (taken) => {
    if (!tab.socket.connected) tab = await connect().catch(() => tab);
    const batches = [{ id: randomUUID(), edits: pasteAndDelete[taken % 2] }];
    const reply = await tab.request("push", { diagramId, batches });
    return reply.ok && "seq" in reply.value[0];
  }),
  countTaken(async (taken) => {
    const answer = answerJson.replace('"y":0', `"y":${taken}`);
    const url = `${origin}/api/workspaces/${workspaceId}/submissions`;
    const { status, text } = await postJson(url, cookie, `{"requestId":"${randomUUID()}","answer":${answer}}`);
    return status === 200 && JSON.parse(text).submissionId !== null;
  }),
]);
process.send?.({ edits, submissions } satisfies HeavyReport);
