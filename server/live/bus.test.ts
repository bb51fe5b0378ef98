import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { expect, it } from "vitest";
import { newId } from "@/lib/diagram/ids.ts";
import { freePort } from "../free-port";
import { database, runtime, setRuntime } from "../runtime";
import { useTestRuntime } from "../testing/runtime";
import { addState, afterTest, eventually, join, namesIn, saved, seedGroupWork, startHub } from "./rig.test-support";

useTestRuntime();

const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;
if (!hasRedis) console.warn("Skipping the test of servers that share Redis: redis-server is not installed.");

function startRedis(port: number): ChildProcess {
  const settings = ["--port", String(port), "--bind", "127.0.0.1", "--save", ""];
  const redis = spawn("redis-server", settings, { cwd: tmpdir(), stdio: "ignore" });
  afterTest(() => redis.kill("SIGKILL"));
  return redis;
}

it.runIf(hasRedis)("servers that share Redis pass everything on, and lose nothing when it dies", async () => {
  const port = await freePort();
  const redis = startRedis(port);
  setRuntime({ ...runtime(), settings: { ...runtime().settings, redisUrl: `redis://127.0.0.1:${port}` } });
  // Neither looks at the database unprompted, so what the other does can reach it only through Redis.
  const hubs = [await startHub({ sweep: 3_600_000 }), await startHub({ sweep: 3_600_000 })];
  const { diagramId, courseId, members } = await seedGroupWork(3);
  const near = await join(hubs[0], members[0], diagramId);
  const [far, dropped] = await Promise.all(members.slice(1).map((member) => join(hubs[1], member, diagramId)));
  const heard: string[] = [];
  far.line.on("changed", () => heard.push("changed"));
  far.line.on("chat", ({ message }) => heard.push(message.text));
  await far.line.request("watch", { topic: `course:${courseId}` });
  await eventually(() => {
    hubs[0].announce(`course:${courseId}`);
    expect(heard).toContain("changed");
  });

  near.session.perform(addState("a"));
  near.presence.publish({ cursor: { x: 1, y: 2 } });
  await near.line.request("say", { diagramId, id: newId(), text: "hello" });
  await database().enrollment.updateMany({ where: { userId: members[2].id }, data: { droppedAt: new Date() } });
  hubs[0].recheckUsers([members[2].id]);
  await eventually(async () => {
    expect([namesIn(far), heard.includes("hello")]).toEqual([["a"], true]);
    expect(dropped.status.get().denial?.kind).toBe("not-found");
    expect(far.presence.get()).toMatchObject([{ userId: members[0].id, cursor: { x: 1, y: 2 } }]);
    expect((await hubs[0].usersOnline([diagramId])).get(diagramId)).toEqual([members[0].id, members[1].id]);
  });

  redis.kill("SIGKILL");
  await once(redis, "exit");
  near.session.perform(addState("b"));
  await saved(near);
  far.session.perform(addState("c"));
  await saved(far);
  await eventually(() => expect(namesIn(far)).toEqual(["a", "b", "c"]));

  await database().enrollment.updateMany({ where: { userId: members[1].id }, data: { droppedAt: new Date() } });
  hubs[0].recheckUsers([members[1].id]);
  startRedis(port);
  await eventually(() => expect(far.status.get().denial?.kind).toBe("not-found"));
});

it.runIf(hasRedis)("a Redis that hangs counts as down, so access is checked without waiting for its word", async () => {
  const port = await freePort();
  const redis = startRedis(port);
  setRuntime({ ...runtime(), settings: { ...runtime().settings, redisUrl: `redis://127.0.0.1:${port}` } });
  const hubs = [await startHub(), await startHub({ trustWithoutRedis: 0 })];
  const { diagramId, members } = await seedGroupWork();
  const [near, far] = await Promise.all(hubs.map((hub, at) => join(hub, members[at], diagramId)));
  await eventually(() => expect(far.presence.get()).toHaveLength(1));
  // Once the other server has said goodbye, its silence tells nothing.
  near.close();
  await hubs[0].close();
  await eventually(() => expect(far.presence.get()).toEqual([]));

  redis.kill("SIGSTOP");
  await database().enrollment.updateMany({ where: { userId: members[1].id }, data: { droppedAt: new Date() } });
  await eventually(() => expect(far.status.get().denial?.kind).toBe("not-found"));
});
