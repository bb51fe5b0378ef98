import { expect, it } from "vitest";
import { readConfiguration } from "./settings";

it("serves loopback and trusts no proxy unless told to, and takes a flag over a variable", () => {
  expect(readConfiguration({}, {})).toMatchObject({ host: "127.0.0.1", port: 3000, trustProxy: false });
  const environment = { PORT: "81", POWERSET_DATA: "/one", POWERSET_URL: "https://Automata.example.edu:443/" };
  expect(readConfiguration({ port: "82" }, environment)).toMatchObject({
    port: 82,
    dataFolder: "/one",
    publicUrl: "https://automata.example.edu",
  });
});

it("keeps the demo from real data and from the network", () => {
  const real = { DATABASE_URL: "postgres://db", REDIS_URL: "redis://r", POWERSET_HOST: "0.0.0.0", PORT: "81" };
  expect(readConfiguration({ demo: true }, real)).toMatchObject({
    databaseUrl: null,
    redisUrl: null,
    host: "127.0.0.1",
    port: 81,
  });
  expect(() => readConfiguration({ demo: true, host: "0.0.0.0" }, {})).toThrow("this computer only");
});

it.each([
  [{ PORT: "eighty" }, "The port must be a whole number"],
  [{ PORT: "65536" }, "The port must be a whole number"],
  [{ DATABASE_URL: "mysql://db" }, "DATABASE_URL must start with postgresql://"],
  [{ POWERSET_URL: "https://example.edu/automata" }, "no path"],
  [{ POWERSET_TRUST_PROXY: "maybe" }, "POWERSET_TRUST_PROXY must be one of"],
  [{ POWERSET_SECRET: "short" }, "at least 32 characters"],
  [{ OIDC_ISSUER: "https://id.example.edu" }, "needs all of"],
])("names what is wrong with %j", (environment, message) => {
  expect(() => readConfiguration({}, environment)).toThrow(message);
});
