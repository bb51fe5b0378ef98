import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { OperatorError } from "./operator-error";
import type { CampusSignIn, Settings } from "./runtime";

const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "fatal", "silent"];
const SHORTEST_SECRET = 32;

export interface Flags {
  readonly port?: string;
  readonly host?: string;
  readonly data?: string;
  readonly demo?: boolean;
  readonly json?: boolean;
}

/** Where the data is: on the PostgreSQL server at `databaseUrl`, or else in `dataFolder`. */
export interface Storage {
  readonly dataFolder: string;
  readonly databaseUrl: string | null;
}

export interface Configuration extends Storage, Omit<Settings, "secret"> {
  readonly port: number;
  readonly host: string;
  readonly secret: string | null;
  readonly metricsToken: string | null;
  readonly poolSize: number;
  readonly logLevel: string;
}

type Environment = Readonly<Record<string, string | undefined>>;

export function readStorage(flags: Flags, environment: Environment = process.env): Storage {
  return {
    dataFolder: resolve(flags.data || environment.POWERSET_DATA || defaultDataFolder(environment)),
    databaseUrl: address("DATABASE_URL", environment.DATABASE_URL, ["postgresql", "postgres"]),
  };
}

export function readConfiguration(flags: Flags, given: Environment = process.env): Configuration {
  const demo = flags.demo ?? false;
  // Anyone can sign in to the demo, so nothing may connect it to real data or to a public address.
  const environment = demo ? { PORT: given.PORT, POWERSET_LOG_LEVEL: given.POWERSET_LOG_LEVEL } : given;
  const host = flags.host || environment.POWERSET_HOST || "127.0.0.1";
  if (demo && !isLoopback(host)) {
    throw new OperatorError(`The demo lets anyone sign in, so it serves this computer only. Leave out --host ${host}.`);
  }
  return {
    ...readStorage(flags, environment),
    port: wholeNumber("The port", flags.port ?? (environment.PORT || "3000"), 0, 65_535),
    host,
    demo,
    publicUrl: publicOrigin(environment.POWERSET_URL),
    trustProxy: onOrOff("POWERSET_TRUST_PROXY", environment.POWERSET_TRUST_PROXY),
    redisUrl: address("REDIS_URL", environment.REDIS_URL, ["redis", "rediss"]),
    campusSignIn: campusSignIn(environment),
    secret: secret("POWERSET_SECRET", environment.POWERSET_SECRET),
    metricsToken: secret("POWERSET_METRICS_TOKEN", environment.POWERSET_METRICS_TOKEN),
    poolSize: wholeNumber("POWERSET_POOL_SIZE", environment.POWERSET_POOL_SIZE || "20", 2, 1_000),
    logLevel: oneOf("POWERSET_LOG_LEVEL", environment.POWERSET_LOG_LEVEL || "info", LOG_LEVELS),
  };
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

function defaultDataFolder(environment: Environment): string {
  // Under root, PostgreSQL runs as another account, which cannot enter root's home.
  if (process.getuid?.() === 0) return "/var/lib/powerset";
  return join(environment.XDG_DATA_HOME || environment.LOCALAPPDATA || join(homedir(), ".local", "share"), "powerset");
}

function wholeNumber(name: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new OperatorError(`${name} must be a whole number from ${least} to ${most}, not "${text}".`);
}

function oneOf(name: string, text: string, choices: readonly string[]): string {
  if (choices.includes(text)) return text;
  throw new OperatorError(`${name} must be one of ${choices.join(", ")}, not "${text}".`);
}

function onOrOff(name: string, text: string | undefined): boolean {
  return ["1", "true"].includes(oneOf(name, text || "0", ["1", "true", "0", "false"]));
}

/** The message leaves the value out, because it may hold a password. */
function address(name: string, text: string | undefined, schemes: readonly string[]): string | null {
  if (!text) return null;
  if (schemes.some((scheme) => text.startsWith(`${scheme}://`))) return text;
  throw new OperatorError(`${name} must start with ${schemes.map((scheme) => `${scheme}://`).join(" or ")}.`);
}

function publicOrigin(text: string | undefined): string | null {
  if (!text) return null;
  const url = URL.canParse(text) ? new URL(text) : null;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new OperatorError("POWERSET_URL must be an address with no path, such as https://automata.example.edu.");
}

function campusSignIn(environment: Environment): CampusSignIn | null {
  const { OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret, OIDC_NAME: name } = environment;
  const issuer = address("OIDC_ISSUER", environment.OIDC_ISSUER, ["https", "http"]);
  if (issuer && clientId && clientSecret) return { issuer, clientId, clientSecret, name: name || "Campus sign-in" };
  if (!issuer && !clientId && !clientSecret) return null;
  throw new OperatorError("Campus sign-in needs all of OIDC_ISSUER, OIDC_CLIENT_ID and OIDC_CLIENT_SECRET.");
}

function secret(name: string, text: string | undefined): string | null {
  if (!text) return null;
  if (text.length >= SHORTEST_SECRET) return text;
  throw new OperatorError(`${name} must have at least ${SHORTEST_SECRET} characters. Try: openssl rand -hex 32`);
}
