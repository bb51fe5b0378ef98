import { execFile } from "node:child_process";
import { ownEnvironment } from "./environment";
import { BIN } from "./server";

export interface Finished {
  readonly status: number;
  /** Standard output, then standard error. */
  readonly output: string;
}

/** Runs the command line to its end. */
export function powerset(words: readonly string[], settings: Record<string, string> = {}): Promise<Finished> {
  const command = [BIN, ...words];
  return new Promise((resolve) => {
    execFile(process.execPath, command, { env: ownEnvironment(settings), timeout: 120_000 }, (error, stdout, stderr) =>
      resolve({ status: error ? Number(error.code ?? -1) : 0, output: stdout + stderr }),
    );
  });
}
