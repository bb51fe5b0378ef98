import { expect, it } from "vitest";
import { nfaToDfaProblem } from "@/lib/exercises/index.ts";
import { toJson } from "../database/json";
import { database } from "../runtime";
import { worked } from "../testing/classroom";
import { useTestRuntime } from "../testing/runtime";
import { claimJobs } from "./queue";

useTestRuntime();

it("hands out one job for each workspace, so that a pile of answers holds up nobody else", async () => {
  const assignment = { create: { title: "Week 1", course: { create: { name: "Sample course", timeZone: "UTC" } } } };
  const spec = toJson(nfaToDfaProblem(worked("two-branches")));
  const problem = await database().problem.create({ data: { position: 0, points: 10, spec, assignment } });
  async function addWorkspace(seconds: number[]): Promise<string> {
    const create = seconds.map((at) => ({ requestId: `${at}`, answer: at, submittedAt: new Date(at * 1_000) }));
    const { id } = await database().workspace.create({
      data: {
        problem: { connect: { id: problem.id } },
        diagram: { create: { snapshot: {} } },
        submissions: { create },
      },
    });
    return id;
  }
  const piled = await addWorkspace([1, 2, 3]);
  await addWorkspace([4]);
  await addWorkspace([5]);
  const claim = async (busy: string[]): Promise<string[]> =>
    (await claimJobs(2, busy)).map(({ answerJson }) => answerJson).sort();

  expect(await claim([])).toEqual(["1", "4"]);
  expect(await claim([piled])).toEqual(["5"]);
  expect(await claim([])).toEqual(["2"]);
});
