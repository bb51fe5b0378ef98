import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { type Attempt, measureProgram } from "./measurement";

export function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "powerset-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs a script of this folder in a new Node process, bundled as the product's code is. */
export function measureScript(script: string, parameters: readonly string[], timeout: number, input = ""): Attempt {
  return inScratchFolder((folder) => {
    const outfile = join(folder, "script.cjs");
    buildSync({ entryPoints: [join(import.meta.dirname, script)], outfile, bundle: true, platform: "node" });
    return measureProgram(process.execPath, ["--expose-gc", outfile, ...parameters], timeout, input);
  });
}
