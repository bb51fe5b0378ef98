// Everything in this folder runs before the dependencies are installed, so it is plain JavaScript on Node alone.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// An import of node:fs would load its streams too, which every command would then wait for.
const { mkdirSync, readFileSync, statSync, writeFileSync } = createRequire(import.meta.url)("node:fs");

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The size and time of each file: far quicker to check than its content, and every command checks. */
export function stampOf(files) {
  return files.map((file) => {
    const stats = statSync(root + file, { throwIfNoEntry: false });
    return [file, stats?.size ?? null, stats?.mtimeMs ?? null];
  });
}

export function readText(file) {
  try {
    return readFileSync(join(root, file), "utf8");
  } catch {
    return null;
  }
}

export function writeText(file, text) {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), text);
}

export function isFresh(stampFile) {
  const saved = readText(stampFile);
  try {
    return saved === JSON.stringify(stampOf(JSON.parse(saved).map(([file]) => file)));
  } catch {
    return false;
  }
}
