import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { root } from "./stamps.js";

const ABANDONED_MILLISECONDS = 15_000;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1", PRISMA_HIDE_UPDATE_MESSAGE: "1" };

/** Progress goes to standard error, because a command's standard output may be read by a program. */
export function say(line) {
  console.error(line);
}

export async function run(command, args, environment = {}) {
  const env = { ...process.env, ...NO_TELEMETRY, ...environment };
  const child = spawn(command, args, { cwd: root, env, stdio: ["ignore", 2, 2] });
  const forward = (signal) => child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  try {
    const [status] = await once(child, "exit");
    if (status !== 0) throw new Error(`"${[command, ...args].join(" ")}" did not finish; its messages are above.`);
  } finally {
    for (const signal of SIGNALS) process.off(signal, forward);
  }
}

export function digestOf(files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest("hex");
}

/** Commands that start together take turns. The holder keeps touching its lock, so a killed one's lock expires. */
export async function exclusively(name, work) {
  const lock = join(root, "dist", `${name}.lock`);
  try {
    mkdirSync(join(root, "dist"), { recursive: true });
    while (!tryLock(lock)) await delay(200);
    const heartbeat = setInterval(() => utimesSync(lock, new Date(), new Date()), 1000);
    try {
      await work();
    } finally {
      clearInterval(heartbeat);
      rmSync(lock, { recursive: true, force: true });
    }
  } catch (error) {
    say(`powerset: could not set up ${root}: ${error.message}`);
    process.exit(2);
  }
}

function tryLock(lock) {
  try {
    mkdirSync(lock);
    return true;
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
    const touched = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - touched > ABANDONED_MILLISECONDS) rmSync(lock, { recursive: true, force: true });
    return false;
  }
}
