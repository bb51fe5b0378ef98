import { setTimeout as delay } from "node:timers/promises";
import fc from "fast-check";
import { expect, it } from "vitest";
import type { SocketTransport } from "@/components/live/socket-transport";
import { applyBatch } from "@/lib/diagram/apply.ts";
import type { Edit } from "@/lib/diagram/edits.ts";
import { anyBatch } from "@/lib/diagram/random-edits.test-support.ts";
import { EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { createMemoryOutbox, type Outbox } from "@/lib/live/outbox.ts";
import type { Transport } from "@/lib/live/transport.ts";
import { database } from "../runtime";
import { useTestRuntime } from "../testing/runtime";
import { connect, eventually, seedGroupWork, startClient, startHub } from "./rig.test-support";
import { readDiagram } from "./store";

useTestRuntime();

const STEPS = 400;
const SEEDS = process.env.FUZZ_SEEDS?.split(",").map(Number) ?? [1, 2];

function randomFrom(seed: number): () => number {
  const values = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 20_000 });
  let next = 0;
  return () => values[next++ % values.length] / 1000;
}

/** A real line that, while `isStormy`, delays, repeats and loses what goes over it. */
function unreliable(line: SocketTransport, random: () => number, isStormy: () => boolean): Transport {
  const chance = (odds: number): boolean => isStormy() && random() < odds;
  return {
    ...line,
    async request(name, input, extraWait) {
      const connection = line.socket.id;
      if (name === "push" && chance(0.2)) void delay(random() * 40).then(() => line.request(name, input));
      const reply = await line.request(name, input, extraWait);
      if (chance(0.3)) await delay(random() * 20);
      const isLost = chance(0.1) || connection !== line.socket.id;
      return isLost ? { ok: false, kind: "unavailable", error: "The answer was lost." } : reply;
    },
    on: (name, listener) =>
      line.on(name, (notice) => {
        if (chance(0.1)) return;
        if (chance(0.2)) setTimeout(() => listener(notice), random() * 30);
        if (!chance(0.1)) listener(notice);
      }),
  };
}

it.each(SEEDS)("five clients on two servers end equal to the stored diagram (seed %i)", async (seed) => {
  const random = randomFrom(seed);
  const gestures = fc.sample(anyBatch, { seed, numRuns: STEPS });
  const hubs = [await startHub(), await startHub()];
  const { diagramId, members } = await seedGroupWork(4);
  let isStormy = true;

  // The fifth client is a second tab of the first student, and shares that student's outbox.
  const outboxes = members.map(() => createMemoryOutbox());
  const tabs = await Promise.all(
    [0, 1, 2, 3, 0].map(async (member, at) => {
      const line = await connect(hubs[at < 3 ? 0 : 1], members[member]);
      const made: string[] = [];
      const shared = outboxes[member];
      const outbox: Outbox = {
        ...shared,
        add: (batch) => {
          made.push(batch.id);
          return shared.add(batch);
        },
      };
      const transport = unreliable(line, random, () => isStormy);
      const userId = members[member].id;
      const open = () => startClient({ transport, outbox, diagramId, userId, timing: { heartbeat: 300 } });
      return { line, made, userId, open, client: open() };
    }),
  );

  for (let step = 0; step < STEPS; ) {
    const tab = tabs[Math.floor(random() * tabs.length)];
    const roll = random();
    await delay(random() * 4);
    if (!tab.line.connected.get() && roll < 0.3) tab.line.socket.connect();
    if (!tab.client.status.get().isLoaded) continue;
    if (roll < 0.7) tab.client.session.perform(gestures[step]);
    else if (roll < 0.85) tab.client.session.undo();
    else if (roll < 0.92) tab.client.session.redo();
    else if (roll < 0.97) tab.line.socket.disconnect();
    else {
      tab.client.close();
      tab.client = tab.open();
    }
    step++;
  }
  isStormy = false;
  for (const { line } of tabs) line.socket.connect();

  await eventually(async () => {
    for (const outbox of outboxes) expect(await outbox.read()).toEqual([]);
    const stored = await readDiagram(diagramId);
    for (const { client } of tabs) {
      expect(client.status.get().save).toBe("saved");
      expect(client.session.get().diagram).toEqual(stored);
    }
  });

  const log = await database().editBatch.findMany({ where: { diagramId }, orderBy: { seq: "asc" } });
  expect(log.length).toBeGreaterThan(STEPS / 3);
  expect(log.map(({ seq }) => seq)).toEqual(log.map((_, at) => at + 1));
  expect(log).toHaveLength(tabs.flatMap(({ made }) => made).length);
  for (const { made, userId } of tabs) {
    const theirs = log.filter(({ batchId, authorId }) => made.includes(batchId) && authorId === userId);
    expect(theirs.map(({ batchId }) => batchId)).toEqual(made);
  }
  const replayed = log.reduce((diagram, { edits }) => applyBatch(diagram, edits as Edit[]), EMPTY_DIAGRAM);
  expect(await readDiagram(diagramId)).toEqual(replayed);
});
