// Loaded into the server under test, so that the benchmark can read its heap and take CPU profiles.
import { createServer } from "node:http";
import { Session } from "node:inspector/promises";
import { getHeapStatistics } from "node:v8";
import { isMainThread } from "node:worker_threads";

if (isMainThread && process.argv.includes("serve")) {
  const session = new Session();
  const commands = {
    async "/heap"() {
      await session.post("HeapProfiler.collectGarbage");
      return getHeapStatistics().used_heap_size / 2 ** 20;
    },
    async "/start-profile"() {
      await session.post("Profiler.enable");
      return session.post("Profiler.start");
    },
    "/stop-profile": async () => (await session.post("Profiler.stop")).profile,
  };
  session.connect();
  createServer(async (request, response) => response.end(JSON.stringify(await commands[request.url]?.())))
    .listen(Number(process.env.BENCH_PROBE_PORT), "127.0.0.1")
    .unref();
}
