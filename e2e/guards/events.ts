import { newId } from "@/lib/diagram/ids.ts";
import type { RequestName } from "@/lib/live/protocol.ts";
import { worked } from "../support/assignments";
import { type Actor, COURSE, EVERYONE, GROUP_AND_STAFF, MEMBER, NOBODY, SECRET, SIGNED_IN, STAFF } from "./cast";
import { callEvent, connect } from "./client";
import type { Expectations, Row } from "./row";
import type { Scene } from "./scene";

type Canvas = (scene: Scene) => { diagramId: string; shareToken?: string };

interface EventExpectations extends Expectations {
  /** The diagram that the event is about, which each caller tries to open first. */
  readonly on?: Canvas;
}

const groupCanvas: Canvas = ({ diagramId }) => ({ diagramId });
const ownDiagram: Canvas = ({ free }) => ({ diagramId: free.id });
const byViewLink: Canvas = ({ free }) => ({ diagramId: free.id, shareToken: free.viewToken });
const byEditLink: Canvas = ({ free }) => ({ diagramId: free.id, shareToken: free.editToken });
const byWrongLink: Canvas = ({ diagramId, free }) => ({ diagramId, shareToken: free.editToken });

function event(
  name: RequestName,
  allowed: readonly Actor[],
  input: (scene: Scene) => object,
  more: EventExpectations = {},
): Row {
  const { on, ...rest } = more;
  const call: Row["call"] = async (caller, scene, actor) => {
    const socket = await connect(caller);
    const notices: unknown[] = [];
    socket.onAny((...notice) => notices.push(notice));
    try {
      const opening = { ...on?.(scene), userId: actor === "stranger" ? null : scene.users[actor].id, pending: [] };
      if (on && name !== "open") await callEvent(socket, "open", opening);
      const { outcome, text } = await callEvent(socket, name, { ...opening, ...input(scene) });
      return { outcome, text: text + JSON.stringify(notices) };
    } finally {
      socket.disconnect();
    }
  };
  return { entry: `event ${name}`, allowed, writes: false, call, ...rest };
}

const nothing = (): object => ({});
const edit = (): object => ({
  batches: [{ id: newId(), edits: [{ kind: "add-note", id: newId(), text: "", x: 0, y: 0 }] }],
});
const message = (): object => ({ id: newId(), text: "Hello" });
const activity = (): object => ({ activity: { cursor: null, selection: [], dragging: [], view: null } });
const STORED = { writes: true, shows: '"seq"' };

export const EVENTS: Row[] = [
  event("open", GROUP_AND_STAFF, nothing, { on: groupCanvas, shows: SECRET.work }),
  event("open", GROUP_AND_STAFF, nothing, { on: byWrongLink, when: "with another diagram's link" }),
  event("open", MEMBER, (s) => ({ userId: s.users.member.id }), { on: groupCanvas, when: "naming the member" }),
  event("open", MEMBER, nothing, { on: ownDiagram, when: "a free diagram", shows: SECRET.freeDiagram }),
  event("open", EVERYONE, nothing, { on: byViewLink, when: "by a link", shows: SECRET.freeDiagram }),
  event("close", EVERYONE, nothing, { on: groupCanvas }),
  event("push", GROUP_AND_STAFF, edit, { on: groupCanvas, ...STORED }),
  event("push", MEMBER, edit, { on: byViewLink, when: "by a link to view", ...STORED }),
  event("push", SIGNED_IN, edit, { on: byEditLink, when: "by a link to edit", ...STORED }),
  event("push", NOBODY, (s) => ({ ...edit(), diagramId: s.diagramId }), {
    on: byEditLink,
    when: "with another diagram open",
  }),
  event("catch-up", GROUP_AND_STAFF, () => ({ seq: 0 }), { on: groupCanvas, shows: SECRET.work }),
  event("activity", GROUP_AND_STAFF, activity, { on: groupCanvas }),
  event("history", GROUP_AND_STAFF, () => ({ after: 0 }), { on: groupCanvas, shows: SECRET.work }),
  event("history", MEMBER, () => ({ after: 0 }), { on: byViewLink, when: "by a link to view" }),
  event("read-chat", GROUP_AND_STAFF, nothing, { on: groupCanvas, shows: SECRET.work }),
  event("read-chat", MEMBER, nothing, { on: byViewLink, when: "by a link to view" }),
  event("say", GROUP_AND_STAFF, message, { on: groupCanvas, writes: true }),
  event("say", MEMBER, message, { on: byViewLink, when: "by a link to view", writes: true }),
  event("watch", GROUP_AND_STAFF, (s) => ({ topic: `workspace:${s.workspaceId}` }), { when: "a workspace" }),
  event("watch", COURSE, (s) => ({ topic: `course:${s.courseId}` }), { when: "a course" }),
  event("watch", STAFF, (s) => ({ topic: `staff:${s.courseId}` }), { when: "its staff" }),
  event("work-status", GROUP_AND_STAFF, ({ workspaceId }) => ({ workspaceId }), { shows: SECRET.work }),
  event(
    "submit",
    MEMBER,
    ({ workspaceId }) => ({ workspaceId, requestId: "a-socket-press", answer: worked("two-branches.one-wrong-cell") }),
    {
      writes: true,
      shows: '"defects":[]',
    },
  ),
  event("unwatch", EVERYONE, (s) => ({ topic: `staff:${s.courseId}` })),
  event("follow", STAFF, (s) => ({ courseId: s.courseId, diagramIds: [s.diagramId, s.other.diagramId, s.free.id] }), {
    when: "among diagrams from elsewhere",
    shows: SECRET.work,
  }),
  event("unfollow", EVERYONE, nothing),
];
