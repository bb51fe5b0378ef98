/** Everyone here comes from one address, as a campus does: each limit must stop one account and spare the next. */
import type { Socket } from "socket.io-client";
import { newId } from "@/lib/diagram/ids.ts";
import { EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { type Answer, callAction, callEvent, callRoute, callSignIn, connect, LET_IN } from "./guards/client";
import { callerOf, type Scene, seedScene } from "./guards/scene";
import { expect, test } from "./support/fixtures";
import { PASSWORD } from "./support/seed";

let scene: Scene;
let sockets: Socket[] = [];

test.beforeEach(async ({ server }) => {
  scene = await seedScene(server);
});

test.afterEach(() => {
  for (const socket of sockets) socket.disconnect();
  sockets = [];
});

/** Sends them all at once, and counts the answers that hold these words. */
async function countSaying(words: string, times: number, call: (at: number) => Promise<Answer>): Promise<number> {
  const answers = await Promise.all(Array.from({ length: times }, (_, at) => call(at)));
  return answers.filter(({ text }) => text.includes(words)).length;
}

async function openTab(actor: "member" | "assistant"): Promise<(name: string, input: object) => Promise<Answer>> {
  const { diagramId, users } = scene;
  const socket = await connect(callerOf(scene, actor));
  sockets.push(socket);
  await callEvent(socket, "open", { diagramId, userId: users[actor].id, pending: [] });
  return (name, input) => callEvent(socket, name, { diagramId, ...input });
}

test("sign-in stops after ten wrong passwords, whatever address a header claims", async () => {
  const signIn = (actor: "member" | "classmate", password: string, host = 0): Promise<Answer> => {
    const caller = { ...callerOf(scene, "stranger"), headers: { "x-forwarded-for": `192.0.2.${host}` } };
    return callSignIn(caller, scene.users[actor].email ?? "", password);
  };
  expect(await countSaying("do not match", 13, (at) => signIn("member", "wrong", at))).toBe(10);
  expect((await signIn("member", PASSWORD, 99)).text).toContain("Too many wrong passwords");
  expect((await signIn("classmate", PASSWORD)).outcome).toBe(LET_IN);
});

test("joining stops after ten wrong codes", async () => {
  const join = (actor: "member" | "classmate", token: string | null): Promise<Answer> =>
    callAction(callerOf(scene, actor), "joinByCode", { token });
  expect(await countSaying("No course has that code", 13, () => join("member", "WRONG"))).toBe(10);
  expect((await join("member", scene.open.joinCode)).outcome).toContain("Too many wrong join codes");
  expect((await join("classmate", scene.open.joinCode)).outcome).toBe(LET_IN);
});

test("submitting stops after thirty in a minute", async () => {
  const { workspaceId, other } = scene;
  const submit = (actor: "member" | "outsider", id: string): Promise<Answer> =>
    callRoute(callerOf(scene, actor), `/api/workspaces/${id}/submissions`, {
      requestId: newId(),
      answer: EMPTY_DIAGRAM,
    });
  await scene.database.assignment.update({ where: { id: other.assignmentId }, data: { groupWork: true } });
  expect(await countSaying("more than 30 submissions", 33, () => submit("member", workspaceId))).toBe(3);
  expect((await submit("outsider", other.workspaceId)).outcome).toBe(LET_IN);
});

test("chat stops after twenty messages, over all of an account's tabs", async () => {
  const [tabs, teammate] = [[await openTab("member"), await openTab("member")], await openTab("assistant")];
  const message = (): object => ({ id: newId(), text: "Hello" });
  expect(await countSaying("Too many messages", 24, (at) => tabs[at % 2]("say", message()))).toBe(4);
  expect(await scene.database.chatMessage.count({ where: { authorId: scene.users.member.id } })).toBe(20);
  expect((await teammate("say", message())).outcome).toBe(LET_IN);
});

test("a flood of edits is held back over all of an account's tabs, and none of what was held is stored", async () => {
  const [tabs, teammate] = [[await openTab("member"), await openTab("member")], await openTab("assistant")];
  const move = (x: number): object => ({ id: newId(), edits: [{ kind: "move-note", id: "note", x, y: 0 }] });
  const moves = (): object => ({ batches: Array.from({ length: 100 }, (_, x) => move(x)) });
  // Either tab's half would fit by itself.
  const heldBack = await countSaying("Too many edits", 16, (at) => tabs[at % 2]("push", moves()));
  expect(heldBack).toBeGreaterThan(0);
  expect(await scene.database.editBatch.count({ where: { authorId: scene.users.member.id } })).toBe(
    100 * (16 - heldBack),
  );
  expect((await teammate("push", moves())).outcome).toBe(LET_IN);
});
