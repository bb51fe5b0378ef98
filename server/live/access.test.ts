import { describe, expect, it } from "vitest";
import { connectTransport } from "@/components/live/socket-transport";
import { newId } from "@/lib/diagram/ids.ts";
import type { Notices } from "@/lib/live/protocol.ts";
import type { Transport } from "@/lib/live/transport.ts";
import { database, runtime, setRuntime } from "../runtime";
import { useTestRuntime } from "../testing/runtime";
import { SOCKET_EVENTS } from "./events";
import { createFreeDiagram, deleteFreeDiagram, loadOwnDiagram, readShareLinks, setShareLink } from "./free-diagrams";
import {
  addState,
  afterTest,
  connect,
  eventually,
  join,
  namesIn,
  saved,
  seedGroupWork,
  startHub,
} from "./rig.test-support";
import { readDiagram } from "./store";

useTestRuntime();

function record<Name extends keyof Notices>(transport: Transport, name: Name): Notices[Name][] {
  const heard: Notices[Name][] = [];
  transport.on(name, (notice) => heard.push(notice));
  return heard;
}

describe("the socket", () => {
  it("turns away another origin", async () => {
    const { socket } = connectTransport((await startHub()).url, { extraHeaders: { origin: "https://other.example" } });
    afterTest(() => socket.disconnect());
    const outcome = await new Promise((resolve) => {
      for (const event of ["connect", "connect_error"]) socket.once(event, () => resolve(event));
    });
    expect(outcome).toBe("connect_error");
  });

  it("works by polling", async () => {
    const hub = await startHub();
    const { diagramId, members } = await seedGroupWork(1);
    const transport = await connect(hub, members[0], { transports: ["polling"] });
    const client = await join(hub, members[0], diagramId, { transport });
    client.session.perform(addState("a"));
    await saved(client);
    expect((await readDiagram(diagramId)).states).toHaveLength(1);
  });

  it("answers nonsense in any event with a refusal", async () => {
    const { socket } = await connect(await startHub(), null);
    for (const name of Object.keys(SOCKET_EVENTS)) {
      for (const input of [null, "text", [1]]) {
        expect(await socket.emitWithAck(name, input)).toMatchObject({ ok: false, kind: "invalid" });
      }
    }
  });

  it("drops a guest's oversized message unread", async () => {
    const line = await connect(await startHub(), null);
    expect(await line.request("watch", { topic: "x".repeat(2_000_000) })).toMatchObject({ kind: "unavailable" });
  });
});

describe("access", () => {
  it("is refused to strangers and to other groups", async () => {
    const hub = await startHub();
    const { diagramId, workspaceId, courseId, outsider } = await seedGroupWork();
    for (const user of [null, outsider]) {
      const { status, line } = await join(hub, user, diagramId);
      expect(status.get().denial?.kind).toBe("not-found");
      const replies = await Promise.all([
        line.request("push", { diagramId, batches: [{ id: newId(), edits: addState("a") }] }),
        line.request("catch-up", { diagramId, seq: 0, pending: [] }),
        line.request("history", { diagramId, after: 0 }),
        line.request("read-chat", { diagramId }),
        line.request("watch", { topic: `workspace:${workspaceId}` }),
        line.request("follow", { courseId, diagramIds: [diagramId] }),
      ]);
      expect(replies.filter(({ ok }) => ok)).toEqual([]);
    }
  });

  it.each([
    ["leaving the group", "not-found", { enrollments: { updateMany: { where: {}, data: { groupId: null } } } }],
    ["a changed password", "signed-out", { sessionVersion: 1 }],
  ])("ends at once on %s", async (_, kind, data) => {
    const hub = await startHub();
    const { diagramId, members } = await seedGroupWork();
    const [stays, goes] = await Promise.all(members.map((member) => join(hub, member, diagramId)));
    await eventually(() => expect(stays.presence.get()).toHaveLength(1));
    await database().user.update({ where: { id: members[1].id }, data });
    hub.recheckUsers([members[1].id]);
    goes.session.perform(addState("too-late"));
    await eventually(() => expect(goes.status.get()).toMatchObject({ denial: { kind }, unsaved: 1 }));
    stays.session.perform(addState("secret"));
    await saved(stays);
    await eventually(() => expect(stays.presence.get()).toEqual([]));
    expect([namesIn(stays), namesIn(goes)]).toEqual([["secret"], ["too-late"]]);
  });

  it("ends in time even when no word of the change arrives", async () => {
    const { diagramId, members } = await seedGroupWork(1);
    const client = await join(await startHub({ trust: 0 }), members[0], diagramId);
    await database().enrollment.updateMany({ where: { userId: members[0].id }, data: { droppedAt: new Date() } });
    await eventually(() => expect(client.status.get().denial?.kind).toBe("not-found"));
  });

  it("follows a share link's kind, and ends with the link or the diagram", async () => {
    const hub = await startHub();
    setRuntime({ ...runtime(), live: hub });
    const [owner, friend] = (await seedGroupWork()).members;
    const diagramId = await createFreeDiagram(owner, "Mine");
    await expect(loadOwnDiagram(friend, diagramId)).rejects.toThrow("does not exist");
    const access = await loadOwnDiagram(owner, diagramId);
    for (const canEdit of [false, true]) await setShareLink(access, canEdit, true);
    const links = await readShareLinks(access);
    const by = (canEdit: boolean) => ({ shareToken: links.find((link) => link.canEdit === canEdit)?.token });
    const editor = await join(hub, friend, diagramId, by(true));
    const viewers = [await join(hub, friend, diagramId, by(false)), await join(hub, null, diagramId, by(true))];

    editor.session.perform(addState("a"));
    for (const viewer of viewers) {
      await eventually(() => expect(namesIn(viewer)).toEqual(["a"]));
      const reply = await viewer.line.request("push", { diagramId, batches: [{ id: newId(), edits: addState("b") }] });
      expect([viewer.session.get().readOnly, reply]).toMatchObject([true, { kind: "forbidden" }]);
    }
    await setShareLink(access, true, false);
    await eventually(() =>
      expect([editor, ...viewers].map(({ status }) => !status.get().denial)).toEqual([false, true, false]),
    );
    await deleteFreeDiagram(access);
    await eventually(() => expect(viewers[0].status.get().denial?.kind).toBe("not-found"));
  });
});

describe("company", () => {
  it("shows cursors and chat under the name that the server knows, with staff marked", async () => {
    const hub = await startHub();
    const { diagramId, members, assistant } = await seedGroupWork(1);
    const [student, staff] = await Promise.all([members[0], assistant].map((user) => join(hub, user, diagramId)));
    const who = { name: "Sample Assistant", isStaff: true };
    staff.presence.publish({ cursor: { x: 1, y: 2 } });
    await eventually(() => expect(student.presence.get()).toMatchObject([{ ...who, cursor: { x: 1, y: 2 } }]));

    const heard = record(student.line, "chat");
    const message = { diagramId, id: newId(), text: "Look at q1" };
    await staff.line.request("say", message);
    await staff.line.request("say", message);
    expect(await student.line.request("read-chat", { diagramId })).toMatchObject({
      value: [{ ...who, text: message.text }],
    });
    expect(heard[0].message).toMatchObject(who);
  });

  it("lets staff follow their own course's diagrams unseen, until they are staff no more", async () => {
    const hub = await startHub();
    const { courseId, diagramId, members, assistant } = await seedGroupWork(1);
    const foreign = await seedGroupWork(1);
    const student = await join(hub, members[0], diagramId);
    const wall = await connect(hub, assistant);
    const [updates, endings, changes] = [record(wall, "wall"), record(wall, "unfollowed"), record(wall, "changed")];
    await wall.request("watch", { topic: `staff:${courseId}` });
    await wall.request("follow", { courseId, diagramIds: [diagramId, foreign.diagramId] });
    expect(updates).toMatchObject([{ tiles: [{ diagramId, lastEditAt: null, online: [{ userId: members[0].id }] }] }]);

    student.session.perform(addState("a"));
    hub.announce(`staff:${courseId}`);
    const drawn = { diagram: { states: [{ id: "a" }] }, lastEditAt: expect.any(Number) };
    await eventually(() => expect(updates.at(-1)?.tiles).toMatchObject([drawn]));
    expect([student.presence.get(), changes]).toEqual([[], [{ topic: `staff:${courseId}` }]]);

    await database().enrollment.updateMany({ where: { userId: assistant.id }, data: { role: "student" } });
    hub.recheckUsers([assistant.id]);
    await eventually(() => expect(endings).toHaveLength(1));
  });
});
