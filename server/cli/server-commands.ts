import { type Command, Option } from "commander";
import { OperatorError } from "../operator-error";

const DATA = ["--data <folder>", "the data folder (or POWERSET_DATA); DATABASE_URL takes its place"] as const;

/** Each command loads its own code, so that the others never pay for Next.js or Prisma. */
export function addServerCommands(program: Command, development = false): void {
  program
    .command("serve")
    .description("run the classroom")
    .option("--port <number>", "the port (or PORT); 3000 by default")
    .addOption(new Option("--host [address]", "the address to listen on; 127.0.0.1 by default").preset("0.0.0.0"))
    .option(...DATA)
    .option("--demo", "a throwaway sample course with one-click sign-in, for this computer only")
    .action((_, command: Command) => finish(async () => (await import("./serve")).serve(command.opts(), development)));

  program
    .command("backup")
    .description("write everything to one file, even while the server runs")
    .argument("[destination]", "a file, or a folder in which to make one", ".")
    .option(...DATA)
    .option("--force", "replace the file if it exists")
    .action((destination: string, _, command: Command) =>
      finish(async () => (await import("./backup")).backup(destination, command.optsWithGlobals())),
    );

  program
    .command("restore <file>")
    .description("load a backup into a new data folder or an empty database")
    .option(...DATA)
    .action((file: string, _, command: Command) =>
      finish(async () => (await import("./restore")).restore(file, command.optsWithGlobals())),
    );

  program
    .command("admin")
    .description("print a one-time link that sets an administrator's password")
    .argument("[login]", "the email or username to make an administrator; by default, the only one")
    .option(...DATA)
    .option("--port <number>", "the server's port, for the link (or PORT)")
    .action((login: string | undefined, _, command: Command) =>
      finish(async () => (await import("./admin")).admin(login, command.optsWithGlobals())),
    );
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
