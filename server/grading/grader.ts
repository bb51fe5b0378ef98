import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { Piscina } from "piscina";
import { packageRoot } from "../paths";
import { type Grader, runtime } from "../runtime";
import { claimJobs, extendLeases, type Job, SET_ASIDE_SECONDS, storeGrade } from "./queue";
import { runTask } from "./run-task";

/** Finds what another server left behind, or what was stored while the database was going down. */
const SWEEP_MS = 2_000;
const JOBS_IN_HAND = 128;
/** In a rush, one query then claims several jobs. */
const CLAIM_GAP_MS = 25;
// At least two, so that one slow answer never holds up the rest.
const THREADS = Math.max(2, Math.min(4, availableParallelism() - 1));

export function startGrader(): Grader {
  const workers = new Piscina({
    filename: join(packageRoot, "dist", "worker.js"),
    minThreads: THREADS,
    maxThreads: THREADS,
    // With one, a thread would idle after each job until a busy event loop came round to it.
    concurrentTasksPerWorker: 32,
    resourceLimits: { maxOldGenerationSizeMb: 512 },
  });
  workers.on("error", (error) => runtime().log.error({ err: error }, "a grading worker died"));

  // By workspace: each has one job at a time, so that nobody can fill every thread.
  const inHand = new Map<string, { id: string; done: Promise<void> }>();
  let claiming: Promise<void> | null = null;
  let renewing: Promise<void> | null = null;
  let mayHaveMore = false;
  let closed = false;

  async function grade(job: Job): Promise<void> {
    const { spec, answerJson, partialCredit } = job;
    const result = await runTask("grade", { spec, answerJson, partialCredit }).catch(async (error) => {
      await extendLeases([job.id], SET_ASIDE_SECONDS);
      throw error;
    });
    try {
      await storeGrade(job, result);
    } finally {
      // Also after an error, which may have come after the commit.
      runtime().live.announce(`workspace:${job.workspaceId}`);
      runtime().live.announce(`staff:${job.courseId}`);
    }
  }

  function take(job: Job): void {
    const done = grade(job)
      .catch((error) => runtime().log.error({ err: error, submission: job.id }, "grading failed and will be retried"))
      .finally(() => {
        inHand.delete(job.workspaceId);
        wake();
      });
    inHand.set(job.workspaceId, { id: job.id, done });
  }

  function claimIfDue(): void {
    if (claiming || closed || !mayHaveMore || inHand.size > JOBS_IN_HAND / 2) return;
    mayHaveMore = false;
    claiming = claimJobs(JOBS_IN_HAND - inHand.size, [...inHand.keys()])
      .then(async (jobs) => {
        jobs.forEach(take);
        await delay(CLAIM_GAP_MS);
      })
      .catch((error) => runtime().log.warn({ err: error }, "could not look for submissions to grade"))
      .finally(() => {
        claiming = null;
        claimIfDue();
      });
  }

  function wake(): void {
    mayHaveMore = true;
    claimIfDue();
  }

  function renewLeases(): void {
    if (inHand.size === 0) return;
    renewing ??= extendLeases(Array.from(inHand.values(), ({ id }) => id))
      .catch((error) => runtime().log.warn({ err: error }, "could not renew the leases on submissions"))
      .finally(() => {
        renewing = null;
      });
  }

  const sweep = setInterval(() => {
    renewLeases();
    wake();
  }, SWEEP_MS);
  return {
    wake,
    // Tasks are pure, so one whose worker died is simply given to another.
    run: (task, input) =>
      workers.run({ task, input }).catch((error) => {
        runtime().log.warn({ err: error, task }, "a worker's task failed, and is tried once more");
        return workers.run({ task, input });
      }),
    async close() {
      closed = true;
      clearInterval(sweep);
      await Promise.all([claiming, renewing]);
      await Promise.all(Array.from(inHand.values(), ({ done }) => done));
      await workers.destroy();
    },
  };
}
