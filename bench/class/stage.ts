import { setTimeout as delay } from "node:timers/promises";
import { cpuSeconds, familyCpuSeconds, Tally, waitUntil } from "./measures";
import type { Hall, Student } from "./student";

const EDIT_EVERY_MS = 2_000;
const STUDENTS_PER_CURSOR = 10;
const PATIENCE_SECONDS = 20;

export interface Load {
  readonly seconds: number;
  /** Spread evenly over the stage. Half are wrong. */
  readonly submissions?: number;
}

export interface Stage extends Tally {
  /** The average time between two messages of one cursor. */
  readonly cursorGap: number;
  /** The average number of cores that each kept busy. */
  readonly cores: { readonly server: number; readonly postgres: number; readonly driver: number };
}

/** Acts `count` times at even intervals, by the clock: a slow server is sent no less. */
async function evenly(count: number, seconds: number, act: (turn: number) => unknown): Promise<void> {
  const start = performance.now();
  for (let turn = 0; turn < count; turn++) {
    const wait = start + (turn * seconds * 1_000) / count - performance.now();
    if (wait > 0) await delay(wait);
    act(turn);
  }
}

/** Never rests, and sends as often as lib/live/peer-list.ts would. Gives the number of messages. */
async function moveCursor(student: Student, seconds: number): Promise<number> {
  const end = performance.now() + seconds * 1_000;
  let moves = 0;
  await delay(Math.random() * student.cursorGap);
  for (; performance.now() < end; moves++) {
    student.moveCursor();
    await delay(student.cursorGap);
  }
  return moves;
}

/** Everyone edits and a tenth move their cursors for a time; then it waits for whatever is still on its way. */
export async function runStage(
  hall: Hall,
  students: readonly Student[],
  pids: { server: number; postgres: number },
  { seconds, submissions = 0 }: Load,
): Promise<Stage> {
  const tally = new Tally();
  hall.tally = tally;
  const pointing = students.filter((_, at) => at % STUDENTS_PER_CURSOR === 0);
  const [editing, submitting] = [shuffled(students), shuffled(students)];
  const edits = (students.length * seconds * 1_000) / EDIT_EVERY_MS;
  const spent = (): number[] => [cpuSeconds(pids.server), familyCpuSeconds(pids.postgres), cpuSeconds(process.pid)];

  const [before, start] = [spent(), performance.now()];
  const [moves] = await Promise.all([
    Promise.all(pointing.map((student) => moveCursor(student, seconds))),
    evenly(edits, seconds, (turn) => editing[turn % editing.length].edit()),
    evenly(submissions, seconds, (turn) => submitting[turn % submitting.length].submit(turn % 2 === 0)),
  ]);
  const elapsed = (performance.now() - start) / 1_000;
  const [server, postgres, driver] = spent().map((after, at) => (after - before[at]) / elapsed);

  if (!(await waitUntil(() => hall.travelling.size + hall.ungraded === 0, PATIENCE_SECONDS))) {
    tally.errors.push(`${hall.travelling.size} edits and ${hall.ungraded} grades never arrived`);
    hall.travelling.clear();
    hall.ungraded = 0;
  }
  const cursorGap = (pointing.length * seconds * 1_000) / moves.reduce((sum, count) => sum + count);
  return { ...tally, cursorGap, cores: { server, postgres, driver } };
}

function shuffled<Item>(items: readonly Item[]): Item[] {
  const keyed = items.map((item) => ({ item, key: Math.random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}
