import { expect, type Locator, type Page } from "@playwright/test";
import type { Edit } from "@/lib/diagram/edits.ts";
import type { Diagram } from "@/lib/diagram/types.ts";
import type { Course, User } from "@/server/database/generated/client";
import { fromJson, toJson } from "@/server/database/json";
import { expectSaved, pressSubmit, resultOn, seedAssignment, worked } from "./assignments";
import { CanvasDriver } from "./canvas";
import { Seed } from "./seed";
import type { TestServer } from "./server";

export interface Team {
  readonly course: Course;
  readonly instructor: User;
  readonly students: readonly User[];
  readonly path: string;
  readonly workspaceId: string;
  readonly diagramId: string;
}

/** A group of two, with a right answer already on their canvas. */
export async function seedTeam(server: TestServer): Promise<Team> {
  const { database } = server;
  const seed = new Seed(server);
  const people = await seed.course(2);
  const groupId = await seed.group(people.course, people.students);
  const { id, problems } = await seedAssignment(server, people.course, { groupWork: true });
  const { id: diagramId } = await database.diagram.create({ data: { snapshot: toJson(worked("two-branches.right")) } });
  const workspace = await database.workspace.create({ data: { problemId: problems[0].id, groupId, diagramId } });
  return { ...people, path: `/assignments/${id}`, workspaceId: workspace.id, diagramId };
}

/** Keeps renaming a state of their own, so that every edit and every submission can be told from the others. */
export class Teammate extends CanvasDriver {
  readonly edits: string[] = [];
  readonly submissions: string[] = [];
  readonly user: User;
  readonly saveMark: Locator = this.page.locator("[data-save]");
  private readonly stateId: string;

  constructor(
    page: Page,
    readonly team: Team,
    private readonly place: number,
  ) {
    super(page);
    this.user = team.students[place];
    this.stateId = `q${place + 1}`;
  }

  get stateName(): string {
    return this.edits.at(-1) ?? this.stateId;
  }

  async open(origin = ""): Promise<this> {
    await this.page.goto(origin + this.team.path);
    await expect(this.surface).toBeVisible();
    return this;
  }

  async edit(): Promise<void> {
    const name = `${"xy"[this.place]}${this.edits.length}`;
    await this.rename(this.stateName, name);
    this.edits.push(name);
  }

  /** Edits first, so that the answer is a new one. */
  async submit(): Promise<void> {
    await this.edit();
    await pressSubmit(this.page);
    this.submissions.push(this.stateName);
  }

  async expectOffline(): Promise<void> {
    await expect(this.saveMark).toHaveAttribute("data-save", "offline");
  }

  async expectNotHandedIn(): Promise<void> {
    await expect(this.page.getByText("Not handed in yet")).toBeVisible();
  }

  async storedEdits({ database }: TestServer): Promise<string[]> {
    const where = { diagramId: this.team.diagramId, authorId: this.user.id };
    const batches = await database.editBatch.findMany({ where, orderBy: { seq: "asc" } });
    const edits = batches.flatMap((batch) => fromJson<Edit[]>(batch.edits));
    return edits.map((edit) => (edit.kind === "rename-state" ? edit.name : edit.kind));
  }

  /** Each was graded once: a second grade would have left a previous verdict. */
  async expectStoredAndGraded(server: TestServer): Promise<void> {
    expect(await this.storedEdits(server)).toEqual(this.edits);
    const stored = await server.database.submission.findMany({
      where: { workspaceId: this.team.workspaceId, submittedById: this.user.id },
      orderBy: { submittedAt: "asc" },
      include: { credits: true },
    });
    const seen = stored.map(({ answer, verdict, previousVerdict, credits }) => {
      const name = fromJson<Diagram>(answer).states.find(({ id }) => id === this.stateId)?.name;
      return { name, verdict, previousVerdict, credits: credits.length };
    });
    expect(seen).toEqual(
      this.submissions.map((name) => ({ name, verdict: "correct", previousVerdict: null, credits: 2 })),
    );
  }
}

/** Everything that they did is stored once, in order, graded, and on everyone's screen, with no help from the test. */
export async function expectAllWell(server: TestServer, teammates: readonly Teammate[]): Promise<void> {
  await expect(async () => {
    for (const teammate of teammates) await teammate.expectStoredAndGraded(server);
  }).toPass({ timeout: 60_000, intervals: [200] });
  const attempts = teammates.flatMap(({ submissions }) => submissions).length;
  for (const teammate of teammates) {
    const { page } = teammate;
    await expectSaved(page);
    for (const { stateName } of teammates) await expect(teammate.state(stateName)).toBeVisible();
    await expect(page.getByRole("button", { name: /Attempt \d/ })).toHaveCount(attempts);
    if (attempts > 0) await expect(resultOn(page).getByText("Correct", { exact: true })).toBeVisible();
  }
  // Only now is no resend still on its way.
  for (const teammate of teammates) await teammate.expectStoredAndGraded(server);
}
