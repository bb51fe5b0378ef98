import { compareMachines } from "@/lib/automata/equivalence";
import { budgetFor, type CommonOptions, loadRunnable, overBudgetMessage } from "./inputs";
import { EXIT, printJson, printLine, printWarnings, raiseExitStatus, refuse, showWord } from "./output";

export async function equiv(leftFile: string, rightFile: string, options: CommonOptions): Promise<void> {
  const left = await loadRunnable(leftFile, options);
  if (!left.ok) return refuse({ file: leftFile, error: left.error }, options.json);
  const right = await loadRunnable(rightFile, options);
  if (!right.ok) return refuse({ file: rightFile, error: right.error }, options.json);
  const compared = compareMachines(left.value.nfa, right.value.nfa, budgetFor(options));
  if (!compared.ok)
    return refuse({ file: `${leftFile} and ${rightFile}`, error: overBudgetMessage(compared) }, options.json);

  const difference = compared.value;
  const [accepter, rejecter] = difference?.acceptedBy === "left" ? [leftFile, rightFile] : [rightFile, leftFile];
  if (difference) raiseExitStatus(EXIT.negative);
  if (options.json) {
    return printJson({
      equivalent: difference === null,
      counterexample: difference?.word ?? null,
      acceptedBy: difference && accepter,
      warnings: [
        ...left.value.warnings.map((warning) => `${leftFile}: ${warning}`),
        ...right.value.warnings.map((warning) => `${rightFile}: ${warning}`),
      ],
    });
  }
  printWarnings(leftFile, left.value.warnings);
  printWarnings(rightFile, right.value.warnings);
  if (!difference) return printLine("Equivalent: both accept the same words.", "green");
  printLine(
    `Not equivalent: ${showWord(difference.word)} is accepted by ${accepter} and rejected by ${rejecter}.`,
    "red",
  );
}
