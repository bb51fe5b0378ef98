// Installs Powerset into empty folders, from a tarball and from a git URL, and uses it there as a stranger would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { lstatSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "@/server/paths";

const LIBRARY_USER = `
import { checkDfa } from "powerset/lib/diagram/check";
import { readMachine } from "powerset/lib/formats/read";

const file = await readMachine("re:(a|b)*abb");
// @ts-expect-error: with real types, a number is not a machine.
void (() => checkDfa(5));
console.log(file.ok ? file.value.automaton.alphabet.join("") : file.error);
`;

const scratch = mkdtempSync(join(tmpdir(), "powerset-install-"));
// `npm run` hands its own settings down, and a stranger's shell would have none of them.
const shell = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|INIT_CWD)/.test(name),
  ),
);

function run(cwd: string, [program, ...words]: readonly string[], settings: Record<string, string> = {}): string {
  const env = { ...shell, ...settings } as NodeJS.ProcessEnv;
  try {
    return execFileSync(program, words, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  } catch (error) {
    throw new Error(`"${program} ${words.join(" ")}" failed in ${cwd}:\n${(error as { stdout?: string }).stdout}`);
  }
}

function tarball(): string {
  run(packageRoot, ["npm", "pack", "--loglevel=error", "--pack-destination", scratch]);
  return join(scratch, readdirSync(scratch).filter((name) => name.endsWith(".tgz"))[0]);
}

/** A repository of the files as they are now, committed or not. */
function gitUrl(): string {
  const repository = join(scratch, "powerset.git");
  run(scratch, ["git", "init", "--quiet", "--bare", repository]);
  const author = ["-c", "user.name=Install check", "-c", "user.email=check@example.edu", "-c", "commit.gpgsign=false"];
  const git = ["git", `--git-dir=${repository}`, `--work-tree=${packageRoot}`, ...author];
  run(packageRoot, [...git, "add", "--all"]);
  run(packageRoot, [...git, "commit", "--quiet", "--message=Check the install"]);
  return `git+${pathToFileURL(repository)}`;
}

function listing(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).map((entry) => {
    const { size, mtimeMs } = lstatSync(join(folder, entry));
    return `${entry} ${size} ${mtimeMs}`;
  });
}

function check(way: string, source: string, flags: readonly string[]): void {
  console.log(`Installing from the ${way}...`);
  const folder = join(scratch, way);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(folder, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error", ...flags, source]);
  const installed = listing(folder);

  const examples = ["two-branches.json", "two-branches.right.json"].map((name) =>
    join(packageRoot, "examples/worked", name),
  );
  const grade = run(folder, ["npx", "--offline", "powerset", "grade", "--json", ...examples]);
  assert.equal(JSON.parse(grade).verdict, "correct");
  console.log(run(packageRoot, ["npx", "playwright", "test", "e2e/main-job.spec.ts"], { E2E_INSTALLED: folder }));
  assert.deepEqual(listing(folder), installed, "Running Powerset changed the folder that it is installed in.");

  writeFileSync(join(folder, "use.ts"), LIBRARY_USER);
  const tsc = join(packageRoot, "node_modules", ".bin", "tsc");
  run(folder, [tsc, "--strict", "--module", "nodenext", "--target", "es2023", "use.ts"]);
  assert.equal(run(folder, [process.execPath, "use.js"]).trim(), "ab");
  console.log(`The ${way} works: it grades, serves the main job, and its library imports with types.`);
}

try {
  check("tarball", tarball(), ["--ignore-scripts"]);
  check("repository", gitUrl(), []);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
