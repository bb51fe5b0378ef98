import { expect, it, onTestFinished, vi } from "vitest";
import { database, runtime } from "../runtime";
import { allGraded, openClass, useGradedRuntime } from "../testing/classroom";
import { SET_ASIDE_SECONDS } from "./queue";

useGradedRuntime();

const PATIENT = { timeout: 30_000 };

async function leaseOf(id: string | null): Promise<number> {
  const { leasedUntil } = await database().submission.findUniqueOrThrow({ where: { id: id ?? "" } });
  return leasedUntil?.getTime() ?? 0;
}

it("renews the lease on a job for as long as it has it", async () => {
  const { id, students, hand, open } = await openClass();
  await open(students[0]);
  const locker = await runtime().pool.connect();
  onTestFinished(() => locker.release(true));
  await locker.query("BEGIN");
  await locker.query(`SELECT FROM "Problem" WHERE "assignmentId" = $1 FOR NO KEY UPDATE`, [id]);
  const { submissionId } = await hand(students[0], "right");
  await vi.waitUntil(() => leaseOf(submissionId), PATIENT);
  // A lease that ran out would be claimed afresh, which looks the same. Outside the queue, only renewal moves it.
  const where = { id: submissionId ?? "" };
  await database().submission.update({ where, data: { awaitingGrade: false, leasedUntil: new Date(1) } });
  await vi.waitFor(async () => expect(await leaseOf(submissionId)).toBeGreaterThan(Date.now()), PATIENT);
  await database().submission.update({ where, data: { awaitingGrade: true } });
  await locker.query("ROLLBACK");
  await allGraded();
});

it("sets aside an answer that cannot be graded, and goes on with the others", async () => {
  const { students, hand, open } = await openClass();
  const { log } = runtime();
  const { level } = log;
  log.level = "silent";
  onTestFinished(() => void Object.assign(log, { level }));
  const { workspace } = await open(students[0]);
  const submittedAt = new Date();
  const data = { workspaceId: workspace.id, requestId: "unreadable", answer: {}, submittedAt };
  const { id } = await database().submission.create({ data });
  const { submissionId } = await hand(students[0], "right");

  await vi.waitUntil(
    () => database().submission.count({ where: { id: submissionId ?? "", verdict: "correct" } }),
    PATIENT,
  );
  await vi.waitUntil(async () => (await leaseOf(id)) >= submittedAt.getTime() + SET_ASIDE_SECONDS * 1_000, PATIENT);
  expect(await database().submission.findUnique({ where: { id } })).toMatchObject({ awaitingGrade: true, score: null });
});
