import { readText, writeText } from "./stamps.js";
import { digestOf, run, say } from "./steps.js";

const CLIENT_STAMP = "server/database/generated/schema.sha256";

export async function ensureDependencies() {
  if (!isInstalled()) {
    say("Installing dependencies...");
    // No dependency needs its install script, and Prisma's would download an engine that is never used.
    const flags = ["--ignore-scripts", "--include=dev", "--include=optional", "--no-audit", "--no-fund"];
    await run("npm", ["ci", ...flags, "--prefer-offline", "--loglevel=error"], { npm_config_dry_run: "false" });
  }
  const digest = digestOf(["prisma/schema.prisma", "node_modules/prisma/package.json"]);
  if (readText(CLIENT_STAMP) !== digest) {
    say("Generating the database client...");
    // Generating never runs the schema engine, but Prisma downloads one unless it is given some file's path.
    await run(process.execPath, ["node_modules/prisma/build/index.js", "generate", "--no-hints"], {
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    });
    writeText(CLIENT_STAMP, digest);
  }
}

/** npm writes its own list of what is installed last, so an interrupted install has none. */
function isInstalled() {
  const installed = JSON.parse(readText("node_modules/.package-lock.json") ?? "{}").packages ?? {};
  return Object.entries(JSON.parse(readText("package-lock.json")).packages).every(
    ([path, wanted]) =>
      path === "" ||
      wanted.optional ||
      wanted.devOptional ||
      wanted.peer ||
      installed[path]?.version === wanted.version,
  );
}
