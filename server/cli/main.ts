import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { WRITABLE_FORMATS } from "@/lib/formats/write";
import { LIMITS } from "@/lib/limits";
import type { ConvertOptions } from "./convert";
import type { GradeOptions } from "./grade";
import { type CommonOptions, describeError } from "./inputs";
import { EXIT, printAside } from "./output";
import { addServerCommands } from "./server-commands";

const ABOUT_MACHINES = `
A machine is a file, - for standard input, or re:EXPRESSION. Files are recognised by their content: JFLAP, Powerset
JSON, Automatarium, automata-lib, DOT, Mermaid, transition tables, lists of triples, grammars and expressions.

Exit status: 0 success; 1 a negative answer (incorrect, not equivalent, rejected); 2 bad usage or unusable input.`;

function parseLimit(text: string): number {
  const limit = Number(text.replace(/[,_](?=\d{3})/g, ""));
  if (!Number.isSafeInteger(limit) || limit < 1) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return limit;
}

function parseEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InvalidArgumentError("Give an encoding such as windows-1253.");
  }
}

const program = new Command("powerset")
  .description("A classroom for finite automata, and tools to inspect, compare, convert and grade them.")
  .option("--json", "print one JSON object a line, one for each input")
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError("Add --help to see how it is used.")
  .addHelpText("after", ABOUT_MACHINES)
  .exitOverride();

function machineCommand(usage: string, description: string, examples: readonly string[]): Command {
  const plus = new Option("--plus <reading>", "what a bare + means in an expression");
  return program
    .command(usage)
    .description(description)
    .addOption(plus.choices(["auto", "union", "one-or-more"]).default("auto"))
    .option(
      "--max-states <number>",
      "the most states that the subset construction may make",
      parseLimit,
      LIMITS.commandLineSubsetStates,
    )
    .option("--encoding <name>", "the code page of files that are not Unicode; guessed by default", parseEncoding)
    .addHelpText(
      "after",
      `\nExamples:\n${examples.map((example) => `  powerset ${example}\n`).join("")}${ABOUT_MACHINES}`,
    );
}

machineCommand("info <machines...>", "describe machines and their languages", [
  "info homework.jff",
  "info 're:(a|b)*abb' --json",
]).action(async (files: string[], _, command: Command) =>
  (await import("./info")).info(files, command.optsWithGlobals<CommonOptions>()),
);

machineCommand("grade <key> <answers...>", "grade DFAs against a key; an answer may also be a folder or a ZIP", [
  "grade key.jff answer.jff",
  "grade key.jff submissions.zip --csv > grades.csv",
])
  .option("--complete", "require an arrow for every state and symbol, with no implicit dead state")
  .addOption(new Option("--csv", "print a spreadsheet, one row for each file"))
  .action(async (key: string, answers: string[], _, command: Command) => {
    const options = command.optsWithGlobals<GradeOptions>();
    if (options.csv && options.json) command.error("error: choose either --csv or --json");
    await (await import("./grade")).grade(key, answers, options);
  });

machineCommand("equiv <a> <b>", "tell whether two machines accept the same words", [
  "equiv nfa.jff 're:(0+1)*01'",
]).action(async (left: string, right: string, _, command: Command) =>
  (await import("./equiv")).equiv(left, right, command.optsWithGlobals<CommonOptions>()),
);

machineCommand("run <machine> <words...>", "run words, showing the states after each symbol", [
  "run nfa.jff abb ab ''",
  "run signed-number.jff -- -12",
]).action(async (file: string, words: string[], _, command: Command) =>
  (await import("./run")).runWords(file, words, command.optsWithGlobals<CommonOptions>()),
);

machineCommand("convert <machine>", "print a machine in another format", [
  "convert nfa.jff --to table --determinize --steps",
  "convert 're:(a|b)*abb' --minimize --to jff > dfa.jff",
])
  .addOption(
    new Option("--to <format>", "the format to print")
      .choices(WRITABLE_FORMATS.map(({ id }) => id))
      .makeOptionMandatory(),
  )
  .option("--determinize", "apply the subset construction first")
  .option("--minimize", "make the minimal complete DFA first")
  .option("--steps", "show the working before the result, as Markdown")
  .action(async (file: string, _, command: Command) =>
    (await import("./convert")).convert(file, command.optsWithGlobals<ConvertOptions>()),
  );

addServerCommands(program);

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` that has seen enough is no fault of ours.
  if (error.code === "EPIPE") process.exit();
  printAside(`powerset: the output could not be written: ${error.message}`, "red");
  process.exit(EXIT.refused);
});

// No top-level await: this file is also bundled as a plain script, whose compiled code Node can keep.
program.parseAsync().catch((error: unknown) => {
  // Node's own status for a crash is 1, which a script would take for a wrong answer.
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.success : EXIT.refused;
  if (!(error instanceof CommanderError)) printAside(`powerset: ${describeError(error)}`, "red");
});
