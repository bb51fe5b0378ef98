import { cannotRun } from "@/lib/formats/wording";
import { type MachineGrade, type MachineGrader, machineGrader } from "@/lib/grading/machine-grader";
import { describeRepair } from "@/lib/grading/repair";
import { type Answer, listAnswers, studentOf } from "./answers";
import { type CommonOptions, contentOf, loadMachine, RAISE_THE_LIMIT } from "./inputs";
import { EXIT, printAside, printJson, printLine, printWarnings, raiseExitStatus, refuse, showWord } from "./output";
import { hideProgress, showProgress } from "./progress";

export interface GradeOptions extends CommonOptions {
  readonly complete?: boolean;
  readonly csv?: boolean;
}

type Verdict = MachineGrade["verdict"] | "unreadable";

interface Row extends Omit<MachineGrade, "verdict"> {
  readonly file: string;
  readonly verdict: Verdict;
  /** Why an answer is unreadable or too large. */
  readonly error?: string;
  /** The repair as a sentence, with the states' names. */
  readonly fix?: string;
  readonly warnings: readonly string[];
}

const VERDICTS = {
  correct: { status: EXIT.success, colour: "green" },
  incorrect: { status: EXIT.negative, colour: "red" },
  invalid: { status: EXIT.negative, colour: "red" },
  "too-large": { status: EXIT.refused, colour: "yellow" },
  unreadable: { status: EXIT.refused, colour: "yellow" },
} as const;

const CSV_COLUMNS = ["file", "student", "verdict", "score", "counterexample", "shouldAccept", "reason", "warnings"];

export async function grade(keyFile: string, paths: readonly string[], options: GradeOptions): Promise<void> {
  const answers: Answer[] = [];
  for (const path of paths) for (const answer of await listAnswers(path)) answers.push(answer);

  const key = await loadMachine(() => contentOf(keyFile), options);
  if (!key.ok) return refuseKey(keyFile, key.error, answers, options);
  const grader = machineGrader(key.value.automaton, {
    complete: options.complete ?? false,
    maxStates: options.maxStates,
  });
  if (!grader.ok) return refuseKey(keyFile, cannotRun(grader.defects), answers, options);
  printWarnings(keyFile, key.value.warnings);

  const print = options.json ? printJson : options.csv ? await startCsv() : printForPeople;
  const tally = new Map<Verdict, number>();
  for (const [index, answer] of answers.entries()) {
    showProgress(index, answers.length);
    const row = await gradeOne(answer, grader, options);
    hideProgress();
    print(row);
    raiseExitStatus(VERDICTS[row.verdict].status);
    tally.set(row.verdict, (tally.get(row.verdict) ?? 0) + 1);
  }
  if (answers.length > 1 && !options.json) {
    printAside(
      `${answers.length} files: ${[...tally]
        .sort()
        .map(([verdict, count]) => `${count} ${verdict}`)
        .join(", ")}.`,
      "bold",
    );
  }
}

function unreadableRow(file: string, error: string): Row {
  return {
    file,
    verdict: "unreadable",
    score: 0,
    counterexample: null,
    defects: [],
    repair: null,
    error,
    warnings: [],
  };
}

/** Scripts still get their line for each answer. People get no table of zeros. */
function refuseKey(file: string, error: string, answers: readonly Answer[], { json }: GradeOptions): void {
  refuse({ file, error }, false);
  if (json)
    for (const answer of answers) printJson(unreadableRow(answer.file, `The key ${file} cannot be used. ${error}`));
}

async function gradeOne(
  { file, read }: Answer,
  grader: MachineGrader & { ok: true },
  options: GradeOptions,
): Promise<Row> {
  const loaded = await loadMachine(read, options);
  if (!loaded.ok) return unreadableRow(file, loaded.error);
  const { automaton, warnings } = loaded.value;
  const graded = grader.grade(automaton);
  return {
    file,
    ...graded,
    error: graded.verdict === "too-large" ? `${grader.overBudget} ${RAISE_THE_LIMIT}` : undefined,
    fix: graded.repair ? describeRepair(automaton, graded.repair).fix : undefined,
    warnings,
  };
}

function reasonsOf({ error, defects, counterexample, fix }: Row): string[] {
  const wrongWord =
    counterexample &&
    `It wrongly ${counterexample.shouldAccept ? "rejects" : "accepts"} ${showWord(counterexample.word)}.`;
  return [error, ...defects.map(({ message }) => message), wrongWord, fix].filter(
    (reason) => typeof reason === "string",
  );
}

function printForPeople(row: Row): void {
  const score = row.verdict === "incorrect" ? ` (score ${row.score})` : "";
  printLine(`${row.file}: ${row.verdict}${score}`, VERDICTS[row.verdict].colour);
  for (const reason of reasonsOf(row)) printLine(`  ${reason}`);
  for (const warning of row.warnings) printLine(`  Note: ${warning}`, "dim");
}

async function startCsv(): Promise<(row: Row) => void> {
  const { default: Papa } = await import("papaparse");
  const printCells = (cells: unknown[]): void => {
    const plain = cells.map((cell) => (typeof cell === "string" ? cell.replace(/\p{Cc}/gu, " ") : cell));
    process.stdout.write(`${Papa.unparse([plain], { escapeFormulae: true })}\n`);
  };
  printCells(CSV_COLUMNS);
  return (row) => {
    const { file, verdict, score, counterexample } = row;
    const word = counterexample && (counterexample.word || "ε");
    printCells([
      file,
      studentOf(file),
      verdict,
      score,
      word,
      counterexample?.shouldAccept,
      reasonsOf(row).join(" "),
      row.warnings.join(" "),
    ]);
  };
}
