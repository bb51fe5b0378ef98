import { describe, expect, it } from "vitest";
import { applyBatch } from "@/lib/diagram/apply.ts";
import { diffDiagrams } from "@/lib/diagram/diff.ts";
import { newId } from "@/lib/diagram/ids.ts";
import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { LIMITS } from "@/lib/limits.ts";
import { createMemoryOutbox } from "@/lib/live/outbox.ts";
import { Timeline } from "@/lib/live/timeline.ts";
import { database, runtime } from "../runtime";
import { useTestRuntime } from "../testing/runtime";
import { Committer } from "./committer";
import { addState, afterTest, eventually, join, namesIn, saved, seedGroupWork, startHub } from "./rig.test-support";
import { editShares, readDiagram, readDiagramAt } from "./store";

useTestRuntime();

const NEVER_SWEEP = { sweep: 3_600_000 };

function withStates(count: number): Diagram {
  return applyBatch(EMPTY_DIAGRAM, Array.from({ length: count }, (_, at) => addState(`s${at}`)).flat());
}

describe("an edit", () => {
  it("is confirmed to its author by the receipt alone, and reaches their other tab", async () => {
    const hub = await startHub(NEVER_SWEEP);
    const { diagramId, members } = await seedGroupWork(1);
    const [tab, otherTab] = [await join(hub, members[0], diagramId), await join(hub, members[0], diagramId)];
    const messages = [];
    tab.line.on("entries", () => messages.push("entries"));
    tab.line.socket.onAnyOutgoing((name) => messages.push(name));
    tab.session.perform(addState("e\u0301"));
    await saved(tab);

    const stored = { seq: 1, diagram: await readDiagram(diagramId) };
    expect(tab.confirmed).toEqual(stored);
    await eventually(() => expect(otherTab.confirmed).toEqual(stored));
    expect(messages).toEqual(["push"]);
  });
});

describe("conflicts", () => {
  it("end the same for both, and sensibly", async () => {
    const hub = await startHub();
    const { diagramId, members } = await seedGroupWork(2, withStates(3));
    const [first, second] = await Promise.all(members.map((member) => join(hub, member, diagramId)));
    second.line.socket.disconnect();
    first.session.perform([
      { kind: "remove-state", id: "s2" },
      { kind: "set-start", id: "s0" },
      ...addState("x", "q3"),
    ]);
    first.session.perform([{ kind: "add-transition", from: "s0", read: "a", to: "s1" }]);
    second.session.perform([{ kind: "add-transition", from: "s0", read: "a", to: "s2" }]);
    second.session.perform([{ kind: "rename-state", id: "s2", name: "late" }]);
    second.session.perform([{ kind: "set-start", id: "s1" }, ...addState("y", "q3")]);
    second.session.perform([{ kind: "add-transition", from: "s0", read: "b", to: "s1" }]);
    expect(second.status.get()).toMatchObject({ save: "offline", unsaved: 4 });
    await saved(first);
    second.line.socket.connect();
    await saved(second);

    const stored = await readDiagram(diagramId);
    expect(stored.states.map(({ name }) => name)).toEqual(["s0", "s1", "q3", "q4"]);
    expect(stored.start).toBe("s1");
    expect(stored.transitions.map(({ read, to }) => read + to)).toEqual(["as1", "bs1"]);
    await eventually(() =>
      expect([first, second].map(({ session }) => session.get().diagram)).toEqual([stored, stored]),
    );
  });
});

describe("limits", () => {
  it("hold across servers; the refused edit is rolled back and those after it go through", async () => {
    const { diagramId, members } = await seedGroupWork(2, withStates(LIMITS.states - 1));
    const first = await join(await startHub(NEVER_SWEEP), members[0], diagramId);
    const second = await join(await startHub(NEVER_SWEEP), members[1], diagramId);
    first.session.perform(addState("fits"));
    await saved(first);
    expect(second.session.perform(addState("extra"))).toBeNull();
    second.session.perform([{ kind: "set-start", id: "s0" }]);
    await saved(second);

    expect(second.notices).toEqual([expect.stringContaining("at most 500 states")]);
    const stored = await readDiagram(diagramId);
    expect([stored.states.length, stored.states.at(-1)?.id, stored.start]).toEqual([LIMITS.states, "fits", "s0"]);
    await eventually(() => expect(second.session.get().diagram).toEqual(stored));
  });

  it("let the largest diagram be imported in one step", async () => {
    const hub = await startHub();
    const { diagramId, members } = await seedGroupWork();
    const [author, teammate] = await Promise.all(members.map((member) => join(hub, member, diagramId)));
    const transitions = Array.from({ length: LIMITS.transitions }, (_, at) => ({
      from: `s${at % LIMITS.states}`,
      read: "あ".repeat(90),
      to: `s${Math.floor(at / LIMITS.states)}`,
    }));
    const largest = { ...withStates(LIMITS.states), transitions };
    expect(author.session.perform(diffDiagrams(EMPTY_DIAGRAM, largest))).toBeNull();
    await eventually(() => expect(teammate.confirmed.seq).toBe(1));
    expect(teammate.session.get().diagram).toEqual(largest);
  });

  it("refuse a malformed batch alone", async () => {
    const { diagramId, members } = await seedGroupWork();
    const { line } = await join(await startHub(), members[0], diagramId);
    const batches = [addState("a", "nul\0"), [{ kind: "explode" }], addState("b")].map((edits) => ({
      id: newId(),
      edits,
    }));
    expect((await line.socket.emitWithAck("push", { diagramId, batches })).value).toEqual([
      { id: batches[0].id, refused: expect.stringContaining("cannot be stored") },
      { id: batches[1].id, refused: expect.any(String) },
      { id: batches[2].id, seq: 1 },
    ]);
  });
});

describe("the commit", () => {
  it("goes through for the other rooms when one has a bad value, a stale head or a locked row", async () => {
    const { members } = await seedGroupWork(1);
    const rows = await database().diagram.createManyAndReturn({ data: Array(6).fill({ snapshot: {} }) });
    const locker = await runtime().pool.connect();
    afterTest(() => locker.release(true));
    await locker.query("BEGIN");
    await locker.query(`SELECT FROM "Diagram" WHERE id = $1 FOR UPDATE`, [rows[4].id]);
    const committer = new Committer();
    afterTest(() => committer.close());
    const results = await Promise.allSettled(
      rows.map(({ id }, at) => {
        const batches = [{ id: newId(), json: at === 2 ? '["\\u0000"]' : "[]" }];
        return committer.append({ diagramId: id, head: at === 3 ? 7 : 0, authorId: members[0].id, batches });
      }),
    );
    const outcomes = results.map((result) => (result.status === "fulfilled" ? result.value : "failed"));
    expect(outcomes).toEqual([true, true, "failed", false, false, true]);
  });

  it("is not acknowledged or shown to teammates while the database fails, and recovers unaided", async () => {
    const hub = await startHub();
    const { diagramId, members } = await seedGroupWork();
    const [author, teammate] = await Promise.all(members.map((member) => join(hub, member, diagramId)));
    const { pool, log } = runtime();
    const { level } = log;
    log.level = "silent";
    afterTest(() => Object.assign(log, { level }));
    await pool.query(`ALTER TABLE "EditBatch" ADD CONSTRAINT broken CHECK (false) NOT VALID`);
    author.session.perform(addState("a"));
    await eventually(() => expect(author.status.get()).toMatchObject({ save: "offline", unsaved: 1 }));
    expect(namesIn(teammate)).toEqual([]);

    await pool.query(`ALTER TABLE "EditBatch" DROP CONSTRAINT broken`);
    await saved(author);
    await eventually(() => expect(namesIn(teammate)).toEqual(["a"]));
  });
});

describe("a backlog", () => {
  it("outlives its tab, keeps its order, and leaves a history that can be replayed past snapshots", async () => {
    const hub = await startHub();
    const origin = withStates(2);
    const { diagramId, members } = await seedGroupWork(2, origin);
    const outbox = createMemoryOutbox();
    const closedTab = await join(hub, members[0], diagramId, { outbox });
    closedTab.session.perform(addState("early"));
    await saved(closedTab);
    await database().editBatch.updateMany({ where: { diagramId }, data: { createdAt: new Date(1_000) } });
    closedTab.line.socket.disconnect();
    for (let x = 1; x <= 299; x++) closedTab.session.perform([{ kind: "move-state", id: "s0", x, y: 0 }]);
    closedTab.close();

    const impostor = await join(hub, members[1], diagramId, { outbox, userId: members[0].id });
    expect(impostor.status.get().denial?.kind).toBe("signed-out");
    const newTab = await join(hub, members[0], diagramId, { outbox });
    await saved(newTab);
    expect(await outbox.read()).toEqual([]);
    const reply = await newTab.line.request("history", { diagramId, after: 0 });
    newTab.close();
    await eventually(() => expect(hub.counts().rooms).toBe(0));

    expect(await database().diagram.findUnique({ where: { id: diagramId } })).toMatchObject({
      head: 300,
      snapshotSeq: 300,
    });
    expect((await readDiagram(diagramId)).states[0].x).toBe(299);
    expect(await readDiagramAt(diagramId, new Date(0))).toEqual(origin);
    expect(await readDiagramAt(diagramId, new Date(1_000))).toEqual(applyBatch(origin, addState("early")));
    expect((await editShares([diagramId])).get(diagramId)).toMatchObject([
      { userId: members[0].id, edits: 300, share: 1 },
    ]);

    if (!reply.ok || !reply.value.origin) throw new Error("No history");
    const timeline = new Timeline(reply.value.origin);
    timeline.extend(reply.value.entries);
    expect([0, 100, 151, 300].map((seq) => timeline.at(seq).states[0].x)).toEqual([0, 99, 150, 299]);
    expect(timeline.entries[0].author).toBe("Sample Student 1");
  });

  it("is saved even when the browser's storage never answers", async () => {
    const { diagramId, members } = await seedGroupWork(1);
    const hang = (): Promise<never> => new Promise(() => {});
    const outbox = { read: hang, add: hang, remove: hang };
    const client = await join(await startHub(), members[0], diagramId, { outbox, timing: { outbox: 10 } });
    client.session.perform(addState("a"));
    await saved(client);
    expect((await readDiagram(diagramId)).states).toHaveLength(1);
  });

  it("is delayed, not refused, when it is over the rate limit", async () => {
    const { diagramId, members } = await seedGroupWork(1, withStates(1));
    const client = await join(await startHub(), members[0], diagramId);
    const kinds: string[] = [];
    const { request } = client.line;
    client.line.request = async (...parameters) => {
      const reply = await request(...parameters);
      if (!reply.ok) kinds.push(reply.kind);
      return reply;
    };
    for (let x = 1; x <= 2_500; x++) client.session.perform([{ kind: "move-state", id: "s0", x, y: 0 }]);
    await eventually(() => expect(kinds).toContain("too-many"));
    const { confirmed, status, notices } = client;
    expect([confirmed.seq + status.get().unsaved, status.get().save, notices]).toEqual([2_500, "saving", []]);
  });
});
