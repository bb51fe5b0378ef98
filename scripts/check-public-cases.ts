/**
 * Runs `powerset info` on a folder of real files, and holds each result against the folder's expected.json.
 * Usage: tsx scripts/check-public-cases.ts [folder]
 */
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";

interface Expected {
  /** A word that the refusal must contain. */
  readonly errorNames?: string;
  readonly defect?: boolean;
  readonly warns?: boolean;
  readonly [fact: string]: unknown;
}

interface Info {
  readonly file: string;
  readonly error?: string;
  readonly defects?: readonly unknown[];
  readonly warnings?: readonly string[];
  readonly [fact: string]: unknown;
}

/** What a crash in a reader would sound like, as opposed to a refusal. */
const CRASH = /undefined|is not (?:a function|iterable)|Cannot read|call stack/;

function faultsOf(info: Info, { errorNames, defect, warns, ...facts }: Expected, isListed: boolean): string[] {
  if (info.error !== undefined) {
    const isRight = isListed
      ? errorNames && info.error.toLowerCase().includes(errorNames.toLowerCase())
      : !CRASH.test(info.error);
    return isRight ? [] : [`refused: ${info.error}`];
  }
  if (errorNames) return [`opened, but should be refused as “${errorNames}”`];
  return [
    ...(defect && !info.defects?.length ? ["should open as a draft with a defect"] : []),
    ...(warns && !info.warnings?.length ? ["should warn of how a label was read"] : []),
    ...Object.entries(facts)
      .filter(([fact, value]) => !isDeepStrictEqual(info[fact], value))
      .map(([fact, value]) => `${fact} is ${JSON.stringify(info[fact])}, not ${JSON.stringify(value)}`),
  ];
}

function check(folder: string, root: string): boolean {
  const expected = new Map<string, Expected>(
    Object.entries(JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"))),
  );
  const found = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (file) => dirname(file) !== "." && !basename(file).startsWith("LICENSE") && statSync(join(folder, file)).isFile(),
  );
  const files = [...new Set([...found, ...expected.keys()])].sort();
  const { stdout, stderr } = spawnSync(process.execPath, [join(root, "bin/powerset.js"), "info", "--json", ...files], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const results = stdout
    .split("\n")
    .filter(Boolean)
    .map((line): Info => JSON.parse(line));
  const faults = files.flatMap((file, index) => {
    const info = results[index];
    const ofFile =
      info?.file === file ? faultsOf(info, expected.get(file) ?? {}, expected.has(file)) : ["no line was printed"];
    return ofFile.map((fault) => `${file}: ${fault}`);
  });
  if (faults.length > 0) console.error([stderr, ...faults].join("\n"));
  console.log(`${files.length} real files, ${expected.size} with expected values: ${faults.length} faults.`);
  return faults.length === 0 && files.length > 0;
}

const root = resolve(import.meta.dirname, "..");
const folder = resolve(process.argv[2] ?? join(root, "../shared/cases/public"));
if (existsSync(folder)) process.exitCode = check(folder, root) ? 0 : 1;
else if (process.argv[2]) throw new Error(`There is no folder ${folder}.`);
else console.log(`No real files were checked: ${folder} is not there.`);
