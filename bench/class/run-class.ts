import { type ChildProcess, fork } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { TestServer } from "@/e2e/support/server";
import { mintSessionCookie } from "@/server/auth/token";
import { sessionSecret } from "@/server/database/session-secret";
import { freePort } from "@/server/free-port";
import type { HeavyOrder, HeavyReport } from "./heavy-student";
import { ask, signIn } from "./http";
import { openWall } from "./instructor";
import { inParallel, megabytes } from "./measures";
import { type Class, GROUP_SIZE, seedClass } from "./seed-class";
import { type Load, runStage, type Stage } from "./stage";
import { Hall, Student } from "./student";

const WARM_UP: Load = { seconds: 4 };
const RUSH_SECONDS = 10;
/** Two sweeps for empty rooms. */
const UNLOAD_MS = 7_000;
const AT_ONCE = 20;

export interface Plan {
  readonly students: number;
  readonly seconds: number;
  readonly signIns: number;
  readonly profileFolder?: string;
}

export interface Memory {
  readonly resident: number;
  /** After a full collection. */
  readonly heap: number;
}

export interface Outcome {
  readonly students: number;
  readonly signIns: { readonly count: number; readonly seconds: number };
  readonly stages: Readonly<Record<"floor" | "editing" | "rush" | "heavy", Stage>>;
  readonly heavy: HeavyReport;
  /** Of the rush's submissions, those that the database holds with the right verdict. */
  readonly rightlyGraded: number;
  readonly memory: Readonly<Record<"before" | "full" | "emptied", Memory>>;
  readonly peakMegabytes: number;
}

/** Takes one class through every stage, on a server of its own. */
export async function runClass(plan: Plan): Promise<Outcome> {
  const probePort = await freePort();
  const server = await TestServer.start({
    env: { NODE_OPTIONS: `--import=${new URL("probe.js", import.meta.url)}`, BENCH_PROBE_PORT: String(probePort) },
  });
  const run = new Run(plan, server, `http://127.0.0.1:${probePort}`);
  try {
    return await run.all(await seedClass(server, plan.students));
  } finally {
    for (const child of run.children) child.kill();
    await server.dispose();
  }
}

function nextMessage<Message>(child: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    child.once("message", resolve).once("exit", () => reject(new Error("A process of the benchmark ended early.")));
  });
}

class Run {
  readonly children: ChildProcess[] = [];
  private readonly cookies: string[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly server: TestServer,
    private readonly probe: string,
  ) {}

  async all(seeded: Class): Promise<Outcome> {
    const { server, plan } = this;
    const { seconds } = plan;
    const signIns = await this.signIn(seeded);

    // One page for each group, which also loads the code that the first reading of memory should include.
    const pages = this.cookies.filter((_, at) => at % GROUP_SIZE === 0);
    await inParallel(pages, AT_ONCE, async (cookie) => {
      const { status } = await ask(`${server.url}/assignments/${seeded.assignmentId}`, { cookie });
      if (status !== 200) throw new Error(`The work page answered ${status}.`);
    });
    const before = await this.memory();

    const hall = new Hall(server.url);
    const students = await this.join(hall, seeded);
    await inParallel(students, AT_ONCE, (student) => student.watchStatus(seeded.courseId));
    const closeWall = await openWall(hall, seeded, await signIn(server.url, seeded.instructorLogin));
    if (hall.tally.errors.length > 0) throw new Error(hall.tally.errors[0]);
    const stage = (name: string, load: Load): Promise<Stage> =>
      this.profiled(name, () => runStage(hall, students, { server: server.pid, postgres: server.postgresPid }, load));

    await stage("warm-up", WARM_UP);
    const editing = await stage("editing", { seconds });
    const rush = await stage("rush", { seconds: RUSH_SECONDS, submissions: plan.students });
    const stored = await server.database.submission.findMany({ select: { id: true, verdict: true } });
    const rightlyGraded = stored.filter(({ id, verdict }) => hall.expectedVerdicts.get(id) === verdict).length;

    const order: HeavyOrder = { origin: server.url, place: seeded.heavyPlace, seconds };
    const heavyStudent = this.fork("heavy-student.ts", [JSON.stringify(order)]);
    await nextMessage(heavyStudent);
    heavyStudent.send("go");
    const [heavyStage, heavy] = await Promise.all([
      stage("heavy", { seconds, submissions: Math.ceil((plan.students * seconds) / 100) }),
      nextMessage<HeavyReport>(heavyStudent),
    ]);

    const full = await this.memory();
    heavyStudent.kill();
    closeWall();
    for (const student of students) student.leave();
    await delay(UNLOAD_MS);
    const emptied = await this.memory();
    const floor = await this.measureFloor(seeded, editing.cursorGap);
    return {
      students: plan.students,
      signIns,
      stages: { floor, editing, rush, heavy: heavyStage },
      heavy,
      rightlyGraded,
      memory: { before, full, emptied },
      peakMegabytes: megabytes(server.pid, "VmHWM"),
    };
  }

  /** Those past the planned number are handed the cookie that signing in would give. */
  private async signIn({ places }: Class): Promise<Outcome["signIns"]> {
    const count = Math.min(this.plan.signIns, places.length);
    const start = performance.now();
    await inParallel(places.slice(0, count), AT_ONCE, async ({ login }, at) => {
      this.cookies[at] = await signIn(this.server.url, login);
    });
    const seconds = (performance.now() - start) / 1_000;
    const secret = await sessionSecret(this.server.databaseUrl);
    for (const { userId } of places.slice(count)) {
      const { name, value } = await mintSessionCookie({ id: userId, sessionVersion: 0 }, { secret });
      this.cookies.push(`${name}=${value}`);
    }
    return { count, seconds };
  }

  /** Cursors go at the pace that the product settled on, so that both carry the same messages. */
  private async measureFloor(seeded: Class, cursorGap: number): Promise<Stage> {
    const relay = this.fork("relay.ts");
    const hall = new Hall(await nextMessage(relay));
    const students = await this.join(hall, seeded);
    for (const student of students) student.cursorGap = cursorGap;
    const pids = { server: relay.pid ?? 0, postgres: this.server.postgresPid };
    await runStage(hall, students, pids, WARM_UP);
    const floor = await runStage(hall, students, pids, { seconds: this.plan.seconds });
    for (const student of students) student.leave();
    relay.kill();
    return floor;
  }

  private async join(hall: Hall, { places }: Class): Promise<Student[]> {
    const students: Student[] = [];
    await inParallel(places, AT_ONCE, async (place, at) => {
      students[at] = await Student.join(hall, place, this.cookies[at]);
    });
    return students;
  }

  private fork(file: string, words: string[] = []): ChildProcess {
    const env = { ...process.env, DATABASE_URL: this.server.databaseUrl };
    const child = fork(new URL(file, import.meta.url), words, { env });
    this.children.push(child);
    return child;
  }

  private async memory(): Promise<Memory> {
    const heap = Number((await ask(`${this.probe}/heap`, {})).text);
    return { heap, resident: megabytes(this.server.pid, "VmRSS") };
  }

  private async profiled(name: string, work: () => Promise<Stage>): Promise<Stage> {
    const { profileFolder, students } = this.plan;
    if (!profileFolder) return work();
    await ask(`${this.probe}/start-profile`, {});
    const stage = await work();
    const { text } = await ask(`${this.probe}/stop-profile`, {});
    mkdirSync(profileFolder, { recursive: true });
    writeFileSync(join(profileFolder, `${students}-${name}.cpuprofile`), text);
    return stage;
  }
}
