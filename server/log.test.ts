import { expect, it } from "vitest";
import { createLog } from "./log";

it("writes JSON lines without the secrets that errors and fields carry", () => {
  const lines: string[] = [];
  const log = createLog("info", { write: (line) => lines.push(line) });
  const cause = new Error("cannot reach postgresql://powerset:hunter2@db/powerset");
  const err = Object.assign(new Error("lost", { cause }), { code: "57P01", client: { key: "hunter2" } });
  log.error({ err, password: "hunter2", request: { headers: { cookie: "hunter2" } } }, "failed");

  expect(lines.join()).not.toContain("hunter2");
  expect(JSON.parse(lines[0])).toMatchObject({
    level: "error",
    msg: "failed",
    err: { code: "57P01", message: "lost" },
  });
});
