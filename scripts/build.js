// Installs, generates, bundles and builds, skipping whatever is already current.
import { readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { ensureBundles } from "./setup/bundles.js";
import { unlinkExternals } from "./setup/externals.js";
import { readText, root, writeText } from "./setup/stamps.js";
import { digestOf, exclusively, run, say } from "./setup/steps.js";

const SITE_STAMP = ".next/sources.sha256";
const FOLDERS = ["app", "components", "lib", "server", "examples"];
const FILES = ["next.config.js", "postcss.config.js", "instrumentation-client.ts", "package-lock.json"];

function siteDigest() {
  const sources = FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((entry) => join(folder, entry)),
  ).filter((file) => !/\.test\.tsx?$/.test(file) && statSync(join(root, file)).isFile());
  return digestOf([...FILES, ...sources.sort()]);
}

await ensureBundles();
const digest = siteDigest();
if (readText(SITE_STAMP) !== digest) {
  await exclusively("site", async () => {
    if (readText(SITE_STAMP) === digest) return;
    say("Building the site. This takes a minute or so, and happens again only when the code changes...");
    rmSync(join(root, SITE_STAMP), { force: true });
    await run(process.execPath, ["node_modules/next/dist/bin/next", "build"], { NODE_ENV: "production" });
    unlinkExternals();
    writeText(SITE_STAMP, digest);
  });
}
