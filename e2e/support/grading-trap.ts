import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "@/server/paths";
import type { TestServer } from "./server";

/** The settings of a server whose grading workers can be trapped. The product knows nothing of it. */
export const TRAPPED = {
  NODE_OPTIONS: `--require ${JSON.stringify(join(packageRoot, "e2e/support/grading-trap.cjs"))}`,
};

/** Stops or kills a server's grading workers in the middle of a job. */
export class GradingTrap {
  constructor(readonly server: TestServer) {}

  /** Whether a worker has been caught since `hold`. */
  get isSprung(): boolean {
    return existsSync(this.fileOf("caught"));
  }

  /** Whether the worker that was to die has done so. */
  get hasKilled(): boolean {
    return !existsSync(this.fileOf("die"));
  }

  hold(): void {
    rmSync(this.fileOf("caught"), { force: true });
    writeFileSync(this.fileOf("hold"), "");
  }

  release(): void {
    rmSync(this.fileOf("hold"), { force: true });
  }

  killHeld(): void {
    writeFileSync(this.fileOf("die"), "");
    this.release();
  }

  private fileOf(name: string): string {
    return join(this.server.dataFolder, `trap-${name}`);
  }
}
