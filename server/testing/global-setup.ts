import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { TestProject } from "vitest/node";
import { ensureBundles } from "../../scripts/setup/bundles.js";
import type { Postgres } from "../database/embedded";
import { startThrowawayPostgres } from "../database/embedded/throwaway";
import { createLog } from "../log";

declare module "vitest" {
  interface ProvidedContext {
    postgresBroker: string;
  }
}

/** One PostgreSQL serves the whole run. It starts when a test file first asks this broker for its address. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  let postgres: Promise<Postgres> | undefined;
  const broker = createServer((_request, response) => {
    postgres ??= ensureBundles().then(() => startThrowawayPostgres(createLog("error")));
    postgres.then(
      ({ url }) => response.end(url),
      (error: unknown) => response.writeHead(500).end(String(error)),
    );
  });
  await once(broker.listen(0, "127.0.0.1"), "listening");
  project.provide("postgresBroker", `http://127.0.0.1:${(broker.address() as AddressInfo).port}`);

  return async () => {
    broker.close();
    await (await postgres)?.stop();
  };
}
