import { execFileSync } from "node:child_process";
import { packageRoot } from "@/server/paths";
import { DEVELOPMENT, INSTALLED } from "./server";

/** Builds once, so that no test's server has to. */
export default function build(): void {
  if (DEVELOPMENT || INSTALLED) return;
  execFileSync(process.execPath, ["scripts/build.js"], { cwd: packageRoot, stdio: "inherit" });
}
