import { quantile } from "../quantile";
import type { Outcome } from "./run-class";
import type { Stage } from "./stage";

const TARGETS = { timesFloor: 2, editMs: 50, gradeMs: 1_000, megabytes: 1_024, signInsPerMinute: 300 };

const STAGE_NAMES: Record<keyof Outcome["stages"], string> = {
  floor: "Floor: a bare relay",
  editing: "Editing",
  rush: "Editing, and everyone submits in 10 s",
  heavy: "Editing and some submitting, beside the worst input",
};

const p95 = (times: readonly number[]): number => quantile(times, 0.95);
const figure = (value: number): string => (Number.isNaN(value) ? "none" : value.toFixed(value < 10 ? 1 : 0));
const spread = (times: readonly number[]): string =>
  times.length === 0 ? "" : [0.5, 0.95, 0.99].map((share) => figure(quantile(times, share))).join(" / ");

function table(heads: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return [heads, heads.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function stageRow([key, { edits, grades, errors, cursorGap, cores }]: [string, Stage]): (string | number)[] {
  const busy = [cores.server, cores.postgres, cores.driver].map((share) => share.toFixed(2)).join(" / ");
  return [
    STAGE_NAMES[key as keyof typeof STAGE_NAMES],
    spread(edits),
    spread(grades),
    figure(cursorGap),
    busy,
    errors.length,
  ];
}

function checksOf(outcome: Outcome): [target: string, measured: string, isMet: boolean][] {
  const { students, signIns, stages, heavy, rightlyGraded, memory, peakMegabytes } = outcome;
  const [floor, editing, beside] = [stages.floor, stages.editing, stages.heavy].map(({ edits }) => p95(edits));
  const [rushGrade, besideGrade] = [p95(stages.rush.grades), p95(stages.heavy.grades)];
  const errorCount = Object.values(stages).flatMap(({ errors }) => errors).length;
  const heaps = Object.values(memory).map(({ heap }) => figure(heap));
  const residents = Object.values(memory).map(({ resident }) => figure(resident));
  return [
    ["Edit p95 within twice the floor's", `${(editing / floor).toFixed(2)}×`, editing <= TARGETS.timesFloor * floor],
    ["Edit p95 under 50 ms", `${figure(editing)} ms`, editing < TARGETS.editMs],
    ["All stored and rightly graded", `${rightlyGraded} of ${students}`, rightlyGraded === students],
    ["Grade p95 under 1 s", `${figure(rushGrade)} ms`, rushGrade < TARGETS.gradeMs],
    [
      "Beside the worst input, the same 50 ms and 1 s",
      `${figure(beside)} ms and ${figure(besideGrade)} ms; ${heavy.edits} such edits and ${heavy.submissions} such answers taken`,
      beside < TARGETS.editMs && besideGrade < TARGETS.gradeMs && heavy.edits > 0 && heavy.submissions > 0,
    ],
    ["No error", String(errorCount), errorCount === 0],
    [
      "300 sign-ins a minute from one address",
      `${signIns.count} in ${figure(signIns.seconds)} s`,
      signIns.count >= TARGETS.signInsPerMinute && (signIns.count / signIns.seconds) * 60 >= TARGETS.signInsPerMinute,
    ],
    ["Server under 1 GB", `${figure(peakMegabytes)} MB at most`, peakMegabytes < TARGETS.megabytes],
    [
      "Most of the class's heap is given back",
      `before, full, emptied: heap ${heaps.join(", ")} MB; resident ${residents.join(", ")} MB`,
      memory.emptied.heap < (memory.before.heap + memory.full.heap) / 2,
    ],
  ];
}

export function report(outcome: Outcome): string {
  const heads = [
    `${outcome.students} students`,
    "Edit to teammate, ms (p50 / p95 / p99)",
    "Submit to grade shown, ms",
    "Cursor gap, ms",
    "Cores (server / PostgreSQL / driver)",
    "Errors",
  ];
  const checks = checksOf(outcome).map(([target, measured, isMet]) => [target, measured, isMet ? "met" : "MISSED"]);
  const errors = new Set(Object.values(outcome.stages).flatMap((stage) => stage.errors));
  return [
    table(heads, Object.entries(outcome.stages).map(stageRow)),
    table(["Target", "Measured", "Result"], checks),
    ...[...errors].slice(0, 5),
  ].join("\n\n");
}
