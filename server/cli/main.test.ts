import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { zipSync } from "fflate";
import Papa from "papaparse";
import { afterAll, describe, expect, test } from "vitest";

const ROOT = join(import.meta.dirname, "../..");
const WORKED = join(ROOT, "examples/worked");
const scratch = mkdtempSync(join(tmpdir(), "powerset-cli-"));
afterAll(() => rmSync(scratch, { recursive: true }));

interface Ran {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly lines: Record<string, unknown>[];
}

function powerset(args: readonly string[], input?: string): Ran {
  const ran = spawnSync(process.execPath, [join(ROOT, "bin/powerset.js"), ...args], {
    cwd: WORKED,
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const lines = args.includes("--json") ? ran.stdout.split("\n").filter(Boolean) : [];
  return { ...ran, lines: lines.map((line) => JSON.parse(line)) };
}

function saved(name: string, content: string | Uint8Array): string {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

const worked = (name: string): Buffer => readFileSync(join(WORKED, name));
const expected: Record<"machines" | "expressions", Record<string, { counts: number[] }>> = JSON.parse(
  String(worked("expected.json")),
);
const nthFromEnd = (n: number): string => `re:(a|b)*a${"(a|b)".repeat(n - 1)}`;

describe("info", () => {
  test("gives the worked values, for files and expressions", () => {
    const cases = [
      ...Object.entries(expected.machines),
      ...Object.entries(expected.expressions).map(([text, facts]) => [`re:${text}`, facts] as const),
    ];
    const { status, lines } = powerset(["info", "--json", ...cases.map(([file]) => file)]);
    expect(lines).toMatchObject(cases.map(([file, { counts }]) => ({ file, counts })));
    expect(status).toBe(0);
  });

  test("goes on past unreadable input, a draft and a machine that is too large", () => {
    const draft = saved("draft.dot", "digraph { p -> q [label=a] }");
    const { status, lines } = powerset([
      "--json",
      "info",
      "missing.jff",
      scratch,
      "re:(a",
      draft,
      nthFromEnd(8),
      "re:a+b",
      "--max-states",
      "100",
    ]);
    expect(lines.slice(0, 3).map((line) => Object.keys(line))).toEqual(Array(3).fill(["file", "error"]));
    expect(lines.slice(3)).toMatchObject([
      { states: 2, deterministic: true, complete: false, defects: [{ message: expect.stringContaining("start") }] },
      { error: expect.stringMatching(/100 states.*--max-states/) },
      { shortest: "a", minimalStates: 3, warnings: [expect.stringContaining("union")] },
    ]);
    expect(status).toBe(2);
  });

  test("prints counts beyond 2^53 exactly, and takes a reading of +", () => {
    const symbols = Array.from({ length: 101 }, (_, index) => String.fromCodePoint(0x4e00 + index));
    const { stdout, lines } = powerset([
      "info",
      "--json",
      "--plus",
      "one-or-more",
      `re:(${symbols.join("|")})*`,
      "re:a+b",
    ]);
    expect(stdout).toContain(`,${101n ** 8n}]`);
    expect(lines[1]).toMatchObject({ shortest: "ab", warnings: [expect.stringContaining("one or more")] });
  });
});

describe("grade", () => {
  const KEY = "two-branches.json";

  test("gives a verdict, a counterexample and a repair for each answer", () => {
    const answers = ["right", "one-wrong-cell", "the-nfa-itself"].map((name) => `two-branches.${name}.json`);
    const { status, lines } = powerset(["grade", KEY, ...answers, "--json"]);
    expect(lines).toMatchObject([
      { file: answers[0], verdict: "correct", score: 1, counterexample: null, defects: [], repair: null },
      { verdict: "incorrect", counterexample: { word: "bb", shouldAccept: true }, repair: { kind: "arrow" } },
      { verdict: "invalid", score: 0, defects: expect.arrayContaining([expect.anything()]) },
    ]);
    expect(status).toBe(1);
  });

  test("--complete forbids the implicit dead state", () => {
    const args = ["grade", "table-method.json", "table-method.right-without-dead-state.json"];
    expect(powerset(args)).toMatchObject({ status: 0, stdout: `${args[2]}: correct\n`, stderr: "" });
    expect(powerset([...args, "--complete"])).toMatchObject({ status: 1, stdout: expect.stringContaining("invalid") });
  });

  test("a folder with Canvas and Moodle downloads gives one CSV row for each file", () => {
    const [right, wrong] = [worked("two-branches.right.json"), worked("two-branches.one-wrong-cell.json")];
    mkdirSync(join(scratch, "class"));
    saved("class/.DS_Store", "\0");
    saved(
      "class/canvas.zip",
      zipSync({
        "studentsample1_LATE_11_901_dfa.json": right,
        "studentsample2_12_902_work.zip": zipSync({ "dfa.json": wrong, "__MACOSX/._dfa.json": right }),
        "studentsample3_13_903_dfa.docx": zipSync({ "[Content_Types].xml": right, "word/document.xml": right }),
      }),
    );
    saved("class/cut.zip", zipSync({ "dfa.json": right }).slice(0, 60));
    saved("class/moodle.zip", zipSync({ "=Sample Student 4_77_assignsubmission_file_/a,b.jff": new Uint8Array() }));
    const { status, stdout } = powerset(["grade", KEY, join(scratch, "class"), "--csv"]);
    expect(Papa.parse(stdout, { header: true, skipEmptyLines: true }).data).toMatchObject([
      { student: "studentsample1", verdict: "correct", score: "1" },
      { student: "studentsample2", verdict: "incorrect", counterexample: "bb", shouldAccept: "true" },
      { student: "studentsample3", verdict: "unreadable", reason: expect.stringContaining("Office document") },
      { verdict: "unreadable", reason: expect.stringContaining("damaged") },
      { student: "'=Sample Student 4", verdict: "unreadable", reason: "The file is empty." },
    ]);
    expect(status).toBe(2);
  });

  test("a file that changed inside its ZIP is not graded as another machine", () => {
    const right = worked("two-branches.right.json");
    const archive = Buffer.from(zipSync({ "changed.json": right, "whole.json": right }, { level: 0 }));
    archive.write("1", archive.indexOf('"start": "q0"') + '"start": "q'.length);
    expect(powerset(["grade", KEY, saved("changed.zip", archive), "--json"]).lines).toMatchObject([
      { verdict: "unreadable", error: expect.stringContaining("damaged") },
      { verdict: "correct" },
    ]);
  });

  test("a ZIP past its limits is refused by name", () => {
    const many = zipSync(
      Object.fromEntries(Array.from({ length: 2_001 }, (_, index) => [`${index}.jff`, new Uint8Array()])),
      { level: 0 },
    );
    const large = Buffer.from(zipSync({ "a.jff": new Uint8Array(10) }, { level: 0 }));
    large.writeUInt32LE(200_000_000, large.indexOf("PK\x01\x02") + 24);
    expect(powerset(["grade", KEY, saved("many.zip", many), saved("large.zip", large), "--json"]).lines).toMatchObject([
      { error: expect.stringContaining("2,000 files") },
      { error: expect.stringContaining("100 MB") },
    ]);
  });

  test("a key that is unusable or too large marks nobody wrong", () => {
    expect(powerset(["grade", "missing.jff", KEY, KEY, "--json"])).toMatchObject({
      status: 2,
      lines: Array(2).fill({ verdict: "unreadable", error: expect.stringContaining("The key missing.jff") }),
    });
    expect(powerset(["grade", nthFromEnd(8), "two-branches.right.json", "--max-states=50", "--json"])).toMatchObject({
      status: 2,
      lines: [{ verdict: "too-large" }],
    });
  });
});

test("equiv gives the first word that tells two machines apart", () => {
  expect(powerset(["equiv", "re:a*", "re:a*|b", "--json"])).toMatchObject({
    status: 1,
    lines: [{ equivalent: false, counterexample: "b" }],
  });
});

test("run gives the set of states after each symbol", () => {
  expect(powerset(["run", "ends-in-yy.json", "xyy", "", "z", "--json"])).toMatchObject({
    status: 1,
    lines: [
      { word: "xyy", accepted: true, initial: ["q0"], trace: [["q0"], ["q0", "q1"], ["q0", "q1", "q2"]] },
      { word: "", accepted: false, trace: [] },
      { word: "z", accepted: false, trace: [[]] },
    ],
  });
});

describe("convert", () => {
  test("shows its working, and the whole page reads back", () => {
    const { stdout } = powerset(["convert", "re:(x|y)*yy", "--minimize", "--steps", "--to", "regex"]);
    expect(stdout.match(/^## .*/gm)?.join()).toMatch(/Thompson.*subset.*Hopcroft.*elimination.*Result/);
    expect(powerset(["equiv", "-", "ends-in-yy.json", "--json"], stdout)).toMatchObject({
      status: 0,
      lines: [{ equivalent: true, counterexample: null }],
    });
  });

  test("a result far past the app's limits comes whole through a pipe", () => {
    const { stdout } = powerset(["convert", nthFromEnd(13), "--minimize", "--to", "json"]);
    expect(powerset(["info", "-", "--json"], stdout).lines).toMatchObject([
      { states: 8192, minimalStates: 8192, complete: true },
    ]);
  });
});

test.each([[[]], [["frobnicate"]], [["convert", "re:a", "--to", "pdf"]]])("bad usage %j exits with 2", (args) => {
  expect(powerset(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/help/) });
});
