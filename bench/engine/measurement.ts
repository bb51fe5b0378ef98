import { spawnSync } from "node:child_process";

/** A machine as the peers take and give it: states from 0, and three numbers an arrow, with symbol −1 for ε. */
export interface Plain {
  readonly size: number;
  readonly start: number;
  readonly accepting: readonly number[];
  readonly arrows: readonly number[];
}

export interface Measurement {
  /** Of each run, in order. */
  readonly milliseconds: readonly number[];
  readonly results: readonly Plain[];
  readonly refusal?: string;
  readonly peakMegabytes?: number;
}

/** A contender that gave no figure says why. */
export type Attempt = Measurement | "missing" | "timed out" | "not run";

export const MOST_RUNS = 9;
export const REPEAT_MILLISECONDS = 1_500;
export const PEER_TIMEOUT_MILLISECONDS = 8_000;

/** Runs the job once, and again while there is time. */
export function repeat<Result>(job: () => Result, mostRuns = MOST_RUNS): { milliseconds: number[]; result: Result } {
  // The garbage left by making the input is not the job's.
  globalThis.gc?.();
  const milliseconds: number[] = [];
  for (let spent = 0; ; ) {
    const begun = performance.now();
    const result = job();
    const taken = performance.now() - begun;
    milliseconds.push(taken);
    spent += taken;
    if (milliseconds.length === mostRuns || spent > REPEAT_MILLISECONDS) return { milliseconds, result };
  }
}

/** Runs a program that prints a Measurement as JSON. */
export function measureProgram(program: string, parameters: readonly string[], timeout: number, input = ""): Attempt {
  const child = spawnSync(program, parameters, {
    input,
    timeout,
    killSignal: "SIGKILL",
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const code = child.error && "code" in child.error ? child.error.code : null;
  if (code === "ENOENT") return "missing";
  if (child.signal === "SIGKILL" && code !== null) return "timed out";
  if (child.status !== 0) throw new Error(`${program} ${parameters.join(" ")} failed:\n${child.stderr}`);
  return JSON.parse(child.stdout);
}
