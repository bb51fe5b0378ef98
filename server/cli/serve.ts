import { once } from "node:events";
import { Lifetime } from "../lifetime";
import { createLog } from "../log";
import { startServer } from "../main";
import { type Flags, readConfiguration } from "../settings";

/** Serves until a signal asks it to stop, and returns once everything has. */
export async function serve(flags: Flags, development: boolean): Promise<void> {
  const configuration = readConfiguration(flags);
  const log = createLog(configuration.logLevel);
  const lifetime = new Lifetime(log);
  // Under npm one Ctrl-C arrives twice, so a repeat must not cut the draining short.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => lifetime.requestStop());
  // A closed terminal or pipe must not end the process before the database is stopped.
  for (const stream of [process.stdout, process.stderr]) stream.removeAllListeners("error").on("error", () => {});
  process.on("unhandledRejection", (error) => log.error({ err: error }, "A background task failed"));
  process.on("uncaughtException", (error) => log.error({ err: error }, "An error was not caught"));

  try {
    await startServer(configuration, { development, lifetime, log });
    if (!lifetime.stopping.aborted) await once(lifetime.stopping, "abort");
    console.log("Stopping...");
  } catch (error) {
    if (!lifetime.stopping.aborted) throw error;
  } finally {
    await lifetime.stop();
  }
}
