import type { Command } from "commander";
import { OperatorError } from "../operator-error";
import type { Flags } from "../settings";

const DATA = ["--data <folder>", "the data folder (or POWERSET_DATA); DATABASE_URL takes its place"] as const;

/** Each command loads its own code, so that the others never pay for Next.js or Prisma. */
export function addServerCommands(program: Command, development = false): void {
  program
    .command("serve")
    .description("run the classroom")
    .option("--port <number>", "the port (or PORT); 3000 by default")
    .option("--host <address>", "the address to listen on; 127.0.0.1 by default, 0.0.0.0 for the network")
    .option(...DATA)
    .option("--demo", "a throwaway sample course with one-click sign-in, for this computer only")
    .action((flags: Flags) => finish(async () => (await import("./serve")).serve(flags, development)));
}

async function finish(command: () => Promise<void>): Promise<never> {
  try {
    await command();
  } catch (error) {
    console.error(error instanceof OperatorError ? `powerset: ${error.message}` : error);
    process.exit(2);
  }
  // Next.js leaves timers running.
  process.exit(0);
}
