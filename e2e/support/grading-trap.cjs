// Preloaded into a server by grading-trap.ts. It catches a worker thread that has a grade and has not yet handed it over.
const { existsSync, unlinkSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { isMainThread, MessagePort } = require("node:worker_threads");

const fileOf = (name) => join(process.env.POWERSET_DATA, `trap-${name}`);

function isDoomed() {
  try {
    unlinkSync(fileOf("die"));
    return true;
  } catch {
    return false;
  }
}

if (!isMainThread) {
  const { postMessage } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (message, ...rest) {
    if (message?.result?.verdict) {
      writeFileSync(fileOf("caught"), "");
      while (existsSync(fileOf("hold"))) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      // In a worker, this ends the thread alone.
      if (isDoomed()) process.exit(1);
    }
    return postMessage.call(this, message, ...rest);
  };
}
