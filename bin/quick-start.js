// Graders run these commands once for each file, so start-up is most of their time. As thirty ES modules they take
// longer to load than Node takes to start. As one script, whose compiled code is kept on disk, they do not.
import { createRequire } from "node:module";

export const QUICK_COMMANDS = ["info", "grade", "equiv", "run"];

const require = createRequire(import.meta.url);
const { existsSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const { Script } = require("node:vm");

/** An installed package never writes into itself: it uses the compiled code that it came with, if that fits. */
export function quickStart(mayWrite) {
  const filename = `${import.meta.dirname}/../dist/quick.js`;
  const source = readFileSync(filename, "utf8");
  // The script ends with its own hash, so compiled code is never used for another build.
  const cache = `${filename}.${source.slice(-16)}.${process.versions.v8}.cache`;
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script =
    cachedData || !mayWrite ? new Script(source, { filename, cachedData }) : compileAndKeep(source, filename, cache);
  script.runInThisContext()(require);
}

function compileAndKeep(source, filename, cache) {
  // V8 would otherwise compile, and so keep, only the functions that have run.
  const { setFlagsFromString } = require("node:v8");
  setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename });
  setFlagsFromString("--lazy");
  try {
    writeFileSync(`${cache}.${process.pid}`, script.createCachedData(), { flush: true });
    renameSync(`${cache}.${process.pid}`, cache);
  } catch {
    // A read-only checkout works too, only slower.
  }
  return script;
}
