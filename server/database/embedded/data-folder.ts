import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  lchownSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { errorMessage, OperatorError } from "../../operator-error";
import { type Account, closedFolder, handOver } from "./account";
import { POSTGRES_MAJOR_VERSION } from "./binaries";

const ROLE = "powerset";

export const clusterIn = (folder: string): string => join(folder, "postgres");

const passwordFileIn = (folder: string): string => join(folder, "database-password");

export function hasCluster(folder: string): boolean {
  return existsSync(clusterIn(folder));
}

export function databaseUrl(folder: string, port: number): string {
  const password = readFileSync(passwordFileIn(folder), "utf8").trim();
  return `postgresql://${ROLE}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

/** Makes the folder if need be, and returns its real path. */
export function prepareFolder(folder: string, account: Account): string {
  let path: string;
  try {
    makeFolder(folder, account.uid === undefined ? 0o700 : 0o711);
    path = realpathSync(folder);
    if (!statSync(path).isDirectory()) throw new Error("it is a file");
    accessSync(path, constants.R_OK | constants.W_OK | constants.X_OK);
  } catch (error) {
    throw new OperatorError(
      `Cannot use the data folder ${folder}: ${errorMessage(error)}. Choose another with --data.`,
    );
  }
  let closed = closedFolder(path, account);
  // A folder that is empty or ours may be opened for passage. Each thing in it is private on its own.
  if (closed === path && (hasCluster(path) || readdirSync(path).length === 0)) {
    chmodSync(path, statSync(path).mode | 0o011);
    closed = closedFolder(path, account);
  }
  if (closed) {
    throw new OperatorError(
      `PostgreSQL cannot reach the data folder ${path}. It may not run as root, and its account (user id ${account.uid}) has no permission to enter ${closed}. Choose a folder such as /var/lib/powerset with --data, let it pass with "chmod o+x ${closed}", or run Powerset as an ordinary user.`,
    );
  }
  return path;
}

/** Unlike a recursive `mkdir`, sets the mode whatever the umask. */
function makeFolder(folder: string, mode: number): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder), mode);
  if (mkdirSync(folder, { recursive: true })) chmodSync(folder, mode);
}

/** The cluster is made under another name, so an interrupted first start leaves nothing half made. */
export async function createCluster(folder: string, binaries: string, account: Account): Promise<void> {
  const prefix = "postgres-unfinished-";
  for (const name of readdirSync(folder).filter((entry) => entry.startsWith(prefix))) {
    rmSync(join(folder, name), { recursive: true, force: true, maxRetries: 5 });
  }
  const unfinished = join(folder, prefix + randomBytes(4).toString("hex"));
  mkdirSync(unfinished, { mode: 0o700 });
  handOver(unfinished, account);
  const passwordFile = passwordFileIn(folder);
  rmSync(passwordFile, { force: true });
  writeFileSync(passwordFile, `${randomBytes(24).toString("hex")}\n`, { mode: 0o600, flush: true });
  handOver(passwordFile, account);

  const settings = ["--auth=scram-sha-256", "--encoding=UTF8", "--locale=C", "--data-checksums"];
  const options = [`--pgdata=${unfinished}`, `--username=${ROLE}`, `--pwfile=${passwordFile}`, ...settings];
  try {
    await promisify(execFile)(join(binaries, "initdb"), options, {
      ...account,
      cwd: folder,
      env: postgresEnvironment(),
    });
  } catch (error) {
    throw new OperatorError(`PostgreSQL could not create its database in ${folder}.\n${errorMessage(error)}`);
  }
  renameSync(unfinished, clusterIn(folder));
}

/** Checks the version, and mends the owner and mode that copying a data folder loses. */
export function checkCluster(folder: string, account: Account): void {
  const cluster = clusterIn(folder);
  let version: string;
  try {
    version = readFileSync(join(cluster, "PG_VERSION"), "utf8").trim();
    accessSync(passwordFileIn(folder), constants.R_OK);
  } catch (error) {
    throw new OperatorError(`The data folder ${folder} is incomplete or another user's: ${errorMessage(error)}`);
  }
  if (version !== POSTGRES_MAJOR_VERSION) {
    throw new OperatorError(
      `${folder} holds data of PostgreSQL ${version}, and this Powerset has PostgreSQL ${POSTGRES_MAJOR_VERSION}. Run "powerset backup" with the version that made it, then "powerset restore" into a new folder.`,
    );
  }
  if (account.uid !== undefined && account.gid !== undefined && statSync(cluster).uid === 0) {
    for (const entry of [...readdirSync(cluster, { recursive: true, encoding: "utf8" }), ""]) {
      lchownSync(join(cluster, entry), account.uid, account.gid);
    }
  }
  chmodSync(cluster, 0o700);
}

/** Keeps our secrets from PostgreSQL's account, and stray PG* settings from PostgreSQL. */
export function postgresEnvironment(): NodeJS.ProcessEnv {
  const { PATH, SystemRoot } = process.env;
  return { PATH, SystemRoot, LC_ALL: "C", TZ: "UTC", NODE_ENV: "production" };
}
