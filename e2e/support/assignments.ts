import { readFileSync } from "node:fs";
import { expect, type Locator, type Page } from "@playwright/test";
import { place } from "@/lib/diagram/layout.ts";
import type { Diagram } from "@/lib/diagram/types.ts";
import { nfaToDfaProblem, type ProblemSpec } from "@/lib/exercises/index.ts";
import type { Assignment, Course, Prisma, Problem } from "@/server/database/generated/client";
import { toJson } from "@/server/database/json";
import type { TestServer } from "./server";

/** A machine of examples/worked/, laid out. */
export function worked(name: string): Diagram {
  const { format: _, ...automaton } = JSON.parse(readFileSync(`examples/worked/${name}.json`, "utf8"));
  return place(automaton);
}

/** Publishes an assignment straight into the database, with ten points for each problem. */
export function seedAssignment(
  server: TestServer,
  course: Course,
  fields: Partial<Prisma.AssignmentUncheckedCreateInput> = {},
  specs: readonly ProblemSpec[] = [nfaToDfaProblem(worked("two-branches"))],
): Promise<Assignment & { problems: Problem[] }> {
  const problems = specs.map((spec, position) => ({ position, points: 10, spec: toJson(spec) }));
  return server.database.assignment.create({
    data: {
      courseId: course.id,
      title: "Subset construction",
      publishedAt: new Date(),
      problems: { create: problems },
      ...fields,
    },
    include: { problems: { orderBy: { position: "asc" } } },
  });
}

/** What became of the last press of Submit. */
export function resultOn(page: Page): Locator {
  return page.getByRole("region", { name: "Result", exact: true });
}

export async function pressSubmit(page: Page): Promise<void> {
  await page.getByRole("button", { name: "Submit", exact: true }).click();
}

export async function expectSaved(page: Page): Promise<void> {
  await expect(page.locator("[data-save=saved]")).toBeVisible();
}
