/** `npm run bench:course`: each page of a finished term, for a small class and a large one on one production server. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { Seed } from "@/e2e/support/seed";
import { TestServer } from "@/e2e/support/server";
import type { User } from "@/server/database/generated/client";
import { seedTerm, type Term } from "./seed-term";

const [SMALL_CLASS, LARGE_CLASS, ASSIGNMENTS] = [20, 1_000, 20];
const [WARM_UPS, RUNS] = [2, 9];
const TARGET_MS = 500;

const PAGES: Record<string, (term: Term) => [User, string]> = {
  Gradebook: (term) => [term.instructor, `/courses/${term.courseId}/gradebook`],
  "Canvas export": (term) => [term.instructor, `/api/courses/${term.courseId}/grades?format=canvas`],
  "Assignment list": (term) => [term.instructor, `/courses/${term.courseId}`],
  Results: (term) => [term.instructor, `/assignments/${term.assignmentId}/results`],
  Insight: (term) => [term.instructor, `/assignments/${term.assignmentId}/insight`],
  "Live room": (term) => [term.instructor, `/assignments/${term.assignmentId}/room`],
  "One student's attempts": (term) => [
    term.instructor,
    `/assignments/${term.assignmentId}/students/${term.enrollmentId}`,
  ],
  "Student's home": (term) => [term.student, "/"],
  "Student's assignment": (term) => [term.student, `/assignments/${term.assignmentId}`],
};

const server = await TestServer.start();

/** Statements as PostgreSQL itself logs them, whichever library sent them. */
function statementsLogged(): number {
  return readFileSync(join(server.dataFolder, "postgres.log"), "utf8").match(/LOG: +(statement|execute)/g)?.length ?? 0;
}

async function logStatements(setting: "all" | "none"): Promise<void> {
  await server.pool.query(`ALTER SYSTEM SET log_statement = '${setting}'`);
  await server.pool.query("SELECT pg_reload_conf()");
  await delay(200);
}

async function measure([user, path]: [User, string]): Promise<{ milliseconds: number; queries: number }> {
  const { name, value } = await new Seed(server).cookie(user);
  async function load(): Promise<number> {
    const start = performance.now();
    const response = await fetch(server.url + path, { headers: { cookie: `${name}=${value}` }, redirect: "error" });
    const body = await response.text();
    // A page that fails after it has begun to stream still has status 200.
    if (!response.ok || body.includes("data-dgst")) throw new Error(`${path} failed:\n${server.log}`);
    return performance.now() - start;
  }
  const times: number[] = [];
  for (let run = 0; run < WARM_UPS + RUNS; run++) times.push(await load());

  // The least of three, since the grader's sweep may fall within any one.
  const counts: number[] = [];
  await logStatements("all");
  for (let run = 0; run < 3; run++) {
    const before = statementsLogged();
    await load();
    counts.push(statementsLogged() - before);
  }
  await logStatements("none");
  return { milliseconds: times.slice(WARM_UPS).sort((a, b) => a - b)[(RUNS - 1) / 2], queries: Math.min(...counts) };
}

try {
  const [smallTerm, largeTerm] = [
    await seedTerm(server, SMALL_CLASS, ASSIGNMENTS),
    await seedTerm(server, LARGE_CLASS, ASSIGNMENTS),
  ];
  console.log(
    `${await server.database.submission.count()} graded attempts; median of ${RUNS} loads, to the last byte.\n`,
  );
  console.log(
    `| Page | ${SMALL_CLASS} students | ${LARGE_CLASS} students | Ratio | Queries | Target |\n|---|---|---|---|---|---|`,
  );
  for (const [name, addressIn] of Object.entries(PAGES)) {
    const [small, large] = [await measure(addressIn(smallTerm)), await measure(addressIn(largeTerm))];
    const isMet = large.milliseconds < TARGET_MS && large.queries <= small.queries;
    const times = [small, large].map(({ milliseconds }) => `${milliseconds.toFixed(0)} ms`);
    const ratio = (large.milliseconds / small.milliseconds).toFixed(1);
    console.log(
      `| ${[name, ...times, ratio, `${small.queries}, ${large.queries}`, isMet ? "met" : "MISSED"].join(" | ")} |`,
    );
  }
} finally {
  await server.dispose();
}
