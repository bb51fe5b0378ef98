import { request as send } from "node:http";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { mintSessionCookie } from "../auth/token";
import { addUser } from "../testing/people";
import { useTestRuntime } from "../testing/runtime";
import { FrontDoor } from "./front-door";

useTestRuntime();

const MEGABYTE = 1024 * 1024;
const door = new FrontDoor({ development: false, metricsToken: null });
let port: number;

beforeAll(async () => {
  port = await door.listen(0, "127.0.0.1");
  door.open({
    // A body that is cut off ends its reader with an error.
    handle: (request, response) =>
      text(request).then(
        (body) => void response.end(`${body.length} bytes`),
        () => {},
      ),
    upgrade() {},
    async close() {},
  });
});
afterAll(() => door.close());

async function signedIn(): Promise<{ cookie: string }> {
  const { name, value } = await mintSessionCookie(await addUser());
  return { cookie: `${name}=${value}` };
}

describe.each([
  ["declared", {}],
  ["streamed", { "transfer-encoding": "chunked" }],
])("a body of %s length", (_, framing) => {
  function post(body: string, headers: object = {}): Promise<string> {
    return new Promise((resolve, reject) => {
      const options = { host: "127.0.0.1", port, method: "POST", headers: { ...framing, ...headers } };
      send(options, async (response) => resolve(`${response.statusCode} ${await text(response)}`))
        .on("error", reject)
        .end(body);
    });
  }

  test("arrives whole, and a large one only from an account", async () => {
    expect(await post("a".repeat(1_000))).toBe("200 1000 bytes");
    expect(await post("a".repeat(MEGABYTE))).toMatch(/^413 .*256 KB/);
    expect(await post("a".repeat(MEGABYTE), await signedIn())).toBe(`200 ${MEGABYTE} bytes`);
  });

  test("over the limit is heard out, so that its sender gets the reason", async () => {
    const body = "a".repeat(20 * MEGABYTE);
    expect(await post(body, { ...(await signedIn()), connection: "close" })).toMatch(/^413 .*5 MB/);
    expect(await post(body, { connection: "close" })).toMatch(/^413 /);
  });

  test("is refused if it would make an action's input of too many parts", async () => {
    const headers = { ...(await signedIn()), "next-action": "any" };
    expect(await post("{},".repeat(150_000), headers)).toBe("200 450000 bytes");
    expect(await post("{},".repeat(400_000), headers)).toMatch(/^413 .*200,000 parts/);
  });

  test("counts against its own account, whose small requests still pass", async () => {
    const [sender, body] = [await signedIn(), "a".repeat(5 * MEGABYTE)];
    for (let sent = 0; sent < 6; sent++) expect(await post(body, sender)).toMatch(/^200/);
    expect(await post(body, sender)).toMatch(/^429 .*30 MB/);
    expect(await post(body, await signedIn())).toMatch(/^200/);
    expect((await fetch(`http://127.0.0.1:${port}`, { method: "POST", headers: sender, body: "a" })).status).toBe(200);
  });
});
