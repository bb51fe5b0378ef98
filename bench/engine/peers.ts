/** The three peers. Each is handed its machines already numbered, and none has to put its result in canonical form. */
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  type Attempt,
  MOST_RUNS,
  measureProgram,
  PEER_TIMEOUT_MILLISECONDS,
  type Plain,
  REPEAT_MILLISECONDS,
  repeat,
} from "./measurement";
import { inScratchFolder, measureScript } from "./script";

const BRICS_JAR = process.env.BRICS_JAR ?? "/usr/share/java/automaton.jar";

function refa(machines: readonly Plain[]): Attempt {
  return measureScript("run-refa.ts", [], PEER_TIMEOUT_MILLISECONDS, JSON.stringify(machines));
}

function brics(machines: readonly Plain[]): Attempt {
  if (!existsSync(BRICS_JAR) || spawnSync("javac", ["-version"]).error) return "missing";
  const lines = machines.map(({ size, start, accepting, arrows }) =>
    [size, start, accepting.length, ...accepting, ...arrows].join(" "),
  );
  const parameters = [
    "-cp",
    BRICS_JAR,
    join(import.meta.dirname, "Brics.java"),
    `${MOST_RUNS}`,
    `${REPEAT_MILLISECONDS}`,
  ];
  return measureProgram("java", parameters, PEER_TIMEOUT_MILLISECONDS, lines.join("\n"));
}

/** OpenFST takes the source of the first arrow as the start, and label 0 as ε. */
function toFstText({ start, accepting, arrows }: Plain): string {
  const [first, rest]: string[][] = [[], []];
  for (let at = 0; at < arrows.length; at += 3) {
    (arrows[at] === start ? first : rest).push(`${arrows[at]} ${arrows[at + 2]} ${arrows[at + 1] + 1}`);
  }
  return `${[...first, ...rest, ...accepting].join("\n")}\n`;
}

function fromFstText(text: string): Plain {
  const lines = text
    .trim()
    .split("\n")
    .map((line) => line.split("\t").map(Number));
  return {
    size: 1 + lines.reduce((most, [state]) => Math.max(most, state), 0),
    start: lines[0][0],
    accepting: lines.filter((line) => line.length === 1).flat(),
    arrows: lines.flatMap(([from, to, label]) => (label === undefined ? [] : [from, label - 1, to])),
  };
}

/** Its command-line tools, one after another, with their file handling. That would swamp thousands of tiny machines. */
function openFst(machines: readonly Plain[]): Attempt {
  if (spawnSync("fstcompile", ["--help"]).error) return "missing";
  return machines.length > 1 ? "not run" : inScratchFolder((folder) => runFstTools(machines[0], folder));
}

function runFstTools(machine: Plain, folder: string): Attempt {
  const file = (stage: number): string => join(folder, `${stage}`);
  const removal = machine.arrows.includes(-1) ? [["fstrmepsilon"]] : [];
  const stages = [["fstcompile", "--acceptor"], ...removal, ["fstdeterminize"], ["fstminimize"]];
  try {
    writeFileSync(file(0), toFstText(machine));
    const { milliseconds } = repeat(() => {
      for (const [stage, [tool, ...flags]] of stages.entries()) {
        execFileSync(tool, [...flags, file(stage), file(stage + 1)], { timeout: PEER_TIMEOUT_MILLISECONDS });
      }
    });
    const text = execFileSync("fstprint", ["--acceptor", file(stages.length)], {
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    return { milliseconds, results: [fromFstText(text)] };
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "ETIMEDOUT") return "timed out";
    throw error;
  }
}

export const PEERS = { refa, "dk.brics": brics, OpenFST: openFst };
