// Builds all that an installed package holds: the command line, the site, and lib/ with its types.
import { rmSync } from "node:fs";
import { join } from "node:path";
import "./build.js";
import { root } from "./setup/stamps.js";
import { run } from "./setup/steps.js";

rmSync(join(root, "dist", "lib"), { recursive: true, force: true });
await run(join(root, "node_modules", ".bin", "tsc"), ["--project", "tsconfig.lib.json"]);
// Running a command leaves its compiled code in dist/, for bin/quick-start.js.
await run(process.execPath, ["bin/powerset.js", "equiv", "re:a", "re:a"]);
