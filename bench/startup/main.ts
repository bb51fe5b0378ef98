/** How long `powerset grade` takes on one small file, as a multiple of a bare Node start in the same run. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ROUNDS = 21;
const TARGET = 3;
const ROOT = join(import.meta.dirname, "../..");
const BIN = join(ROOT, "bin/powerset.js");

function node(args: readonly string[], status = 0): string {
  // A setting such as NODE_EXTRA_CA_CERTS slows every start, which would flatter the ratio.
  const ran = spawnSync(process.execPath, args, { encoding: "utf8", env: {} });
  if (ran.status !== status) throw new Error(`node ${args.join(" ")} exited with ${ran.status}: ${ran.stderr}`);
  return ran.stdout;
}

function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

const scratch = mkdtempSync(join(tmpdir(), "powerset-startup-"));

function gradeJob(format: string): { name: string; run(): void } {
  const files = ["two-branches", "two-branches.one-wrong-cell"].map((name) => {
    const file = join(scratch, `${name}.${format}`);
    writeFileSync(file, node([BIN, "convert", join(ROOT, `examples/worked/${name}.json`), "--to", format]));
    return file;
  });
  // A wrong answer is the slower case: it also gets a counterexample, a repair and partial credit.
  return { name: `grade, .${format}`, run: () => node([BIN, "grade", ...files, "--json"], 1) };
}

const empty = join(scratch, "empty.js");
writeFileSync(empty, "");
const jobs = [{ name: "bare Node", run: () => node([empty]) }, gradeJob("json"), gradeJob("jff")];
const times = jobs.map((): number[] => []);
// The jobs take turns, so that a change in the computer's load falls on all alike.
for (let round = 0; round < ROUNDS; round++) {
  jobs.forEach(({ run }, index) => {
    const began = performance.now();
    run();
    times[index].push(performance.now() - began);
  });
}
rmSync(scratch, { recursive: true });

const medians = times.map(median);
console.table(
  jobs.map(({ name }, index) => ({
    job: name,
    "median ms": Math.round(medians[index]),
    "times bare": Number((medians[index] / medians[0]).toFixed(2)),
  })),
);
const isMet = medians.every((time) => time <= TARGET * medians[0]);
console.log(`The target of ${TARGET} times a bare start is ${isMet ? "met" : "missed"}.`);
if (!isMet) process.exitCode = 1;
