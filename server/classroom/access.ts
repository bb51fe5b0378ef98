import type {
  Assignment,
  Course,
  Enrollment,
  Prisma,
  Problem,
  Role,
  User,
  Workspace,
} from "../database/generated/client";
import { distinct, sharedRead } from "../database/shared-read";
import { Refusal } from "../refusal";
import { database } from "../runtime";

/**
 * Authorization happens here, while loading. Pages, routes, actions and sockets turn an id into a row only through
 * these functions, and everything else takes the rows that they return.
 */

export type Viewer = Pick<User, "id" | "name" | "isAdmin" | "canTeach">;

export interface CourseAccess {
  readonly user: Viewer;
  readonly course: Course;
  readonly enrollment: Enrollment;
  readonly isStaff: boolean;
  readonly isInstructor: boolean;
}

export interface AssignmentAccess extends CourseAccess {
  readonly assignment: Assignment;
}

export interface ProblemAccess extends AssignmentAccess {
  readonly problem: Problem;
}

export interface WorkspaceAccess extends ProblemAccess {
  readonly workspace: Workspace;
}

export interface DiagramAccess {
  readonly user: Viewer | null;
  readonly diagramId: string;
  readonly canEdit: boolean;
  readonly isStaff: boolean;
  readonly isOwner: boolean;
}

const RANK: Record<Role, number> = { student: 0, assistant: 1, instructor: 2 };

// What is missing and what is someone else's get the same answer, so that ids cannot be probed.
function notFound(what: string): Refusal {
  return new Refusal("not-found", `That ${what} does not exist, or you no longer have access to it.`);
}

function placeOf(user: Viewer) {
  return { enrollments: { where: { userId: user.id, droppedAt: null } } } satisfies Prisma.CourseInclude;
}

function admitToCourse(
  user: Viewer,
  row: Course & { enrollments: Enrollment[] },
  least: Role,
  what = "course",
): CourseAccess {
  const { enrollments, ...course } = row;
  const enrollment = enrollments.at(0);
  if (!enrollment) throw notFound(what);
  if (RANK[enrollment.role] < RANK[least]) {
    throw new Refusal(
      "forbidden",
      `Only the course's ${least === "instructor" ? "instructors" : "staff"} can do that.`,
    );
  }
  return {
    user,
    course,
    enrollment,
    isStaff: enrollment.role !== "student",
    isInstructor: enrollment.role === "instructor",
  };
}

function hasOpened({ publishedAt, opensAt }: Assignment): boolean {
  return publishedAt !== null && (opensAt === null || opensAt <= new Date());
}

type AssignmentRow = Assignment & { course: Course & { enrollments: Enrollment[] } };

function admitToAssignment(
  user: Viewer,
  { course, ...assignment }: AssignmentRow,
  least: Role,
  what: string,
): AssignmentAccess {
  const access = admitToCourse(user, course, least, what);
  if (!access.isStaff && !hasOpened(assignment)) throw notFound(what);
  return { ...access, assignment };
}

export async function loadCourse(user: Viewer, id: string, least: Role = "student"): Promise<CourseAccess> {
  const row = await database().course.findUnique({ where: { id }, include: placeOf(user) });
  if (!row) throw notFound("course");
  return admitToCourse(user, row, least);
}

/** Every course that this person is in, newest first. */
export async function loadCourses(user: Viewer): Promise<CourseAccess[]> {
  const rows = await database().course.findMany({
    where: { enrollments: { some: placeOf(user).enrollments.where } },
    include: placeOf(user),
    orderBy: { createdAt: "desc" },
  });
  return rows.map((row) => admitToCourse(user, row, "student"));
}

/** A course's assignments that this person may open, by due date. */
export async function loadAssignments({ course, isStaff }: CourseAccess): Promise<Assignment[]> {
  const rows = await database().assignment.findMany({
    where: { courseId: course.id },
    orderBy: [{ dueAt: "asc" }, { createdAt: "asc" }],
  });
  return isStaff ? rows : rows.filter(hasOpened);
}

export async function loadAssignment(user: Viewer, id: string, least: Role = "student"): Promise<AssignmentAccess> {
  const row = await database().assignment.findUnique({
    where: { id },
    include: { course: { include: placeOf(user) } },
  });
  if (!row) throw notFound("assignment");
  return admitToAssignment(user, row, least, "assignment");
}

export async function loadProblem(user: Viewer, id: string, least: Role = "student"): Promise<ProblemAccess> {
  const row = await database().problem.findUnique({
    where: { id },
    include: { assignment: { include: { course: { include: placeOf(user) } } } },
  });
  if (!row) throw notFound("problem");
  const { assignment, ...problem } = row;
  return { ...admitToAssignment(user, assignment, least, "problem"), problem };
}

/** The problem that an address names by its number, counted from 1, and all of the assignment's problems. */
export async function loadNumberedProblem(
  user: Viewer,
  assignmentId: string,
  number = "1",
  least: Role = "student",
): Promise<ProblemAccess & { problems: Problem[] }> {
  const access = await loadAssignment(user, assignmentId, least);
  const problems = await database().problem.findMany({ where: { assignmentId }, orderBy: { position: "asc" } });
  const problem = problems.find(({ position }) => position + 1 === Number(number));
  if (!problem) throw notFound("problem");
  return { ...access, problem, problems };
}

/** Someone's place in a course, for that course's staff. */
export async function loadMember(
  user: Viewer,
  enrollmentId: string,
  least: Exclude<Role, "student">,
): Promise<CourseAccess & { member: Enrollment }> {
  const row = await database().enrollment.findUnique({
    where: { id: enrollmentId },
    include: { course: { include: placeOf(user) } },
  });
  if (!row) throw notFound("person");
  const { course, ...member } = row;
  return { ...admitToCourse(user, course, least, "person"), member };
}

/** One student's part in an assignment, for the course's staff. */
export async function loadStudentWork(
  user: Viewer,
  assignmentId: string,
  enrollmentId: string,
): Promise<AssignmentAccess & { member: Enrollment }> {
  const access = await loadAssignment(user, assignmentId, "assistant");
  const member = await database().enrollment.findFirst({
    where: { id: enrollmentId, courseId: access.course.id, role: "student" },
  });
  if (!member) throw notFound("student");
  return { ...access, member };
}

/** A whole class submits at once, so the workspaces that are asked for together come in one query, under their problems. */
const findWorkspaces = sharedRead((asked: readonly { id: string; userId: string }[]) => {
  const wanted = { id: { in: distinct(asked.map(({ id }) => id)) } };
  const enrollments = { where: { userId: { in: distinct(asked.map(({ userId }) => userId)) }, droppedAt: null } };
  return database().problem.findMany({
    where: { workspaces: { some: wanted } },
    include: { workspaces: { where: wanted }, assignment: { include: { course: { include: { enrollments } } } } },
  });
});

export async function loadWorkspace(user: Viewer, id: string, least: Role = "student"): Promise<WorkspaceAccess> {
  // Text that PostgreSQL refuses would fail the query for everyone in it.
  const rows = /^[\w-]{1,64}$/.test(id) ? await findWorkspaces({ id, userId: user.id }) : [];
  const [found] = rows.flatMap(({ workspaces, assignment, ...problem }) =>
    workspaces.filter((workspace) => workspace.id === id).map((workspace) => ({ workspace, problem, assignment })),
  );
  if (!found) throw notFound("work");
  const { workspace, problem, assignment } = found;
  const enrollments = assignment.course.enrollments.filter(({ userId }) => userId === user.id);
  const access = admitToAssignment(
    user,
    { ...assignment, course: { ...assignment.course, enrollments } },
    least,
    "work",
  );
  const { enrollment } = access;
  const isTheirs = workspace.groupId
    ? workspace.groupId === enrollment.groupId
    : workspace.enrollmentId === enrollment.id;
  if (!access.isStaff && !isTheirs) throw notFound("work");
  return { ...access, problem, workspace };
}

/** An attempt stays open to those it counts for, even after they have left the group that made it. */
export async function loadSubmission(user: Viewer, id: string): Promise<WorkspaceAccess & { submissionId: string }> {
  const row = await database().submission.findUnique({
    where: { id },
    select: { workspace: true, credits: { where: { enrollment: { userId: user.id } } } },
  });
  if (!row) throw notFound("work");
  const { workspace, credits } = row;
  const access =
    credits.length > 0 ? await loadProblem(user, workspace.problemId) : await loadWorkspace(user, workspace.id);
  return { ...access, workspace, submissionId: id };
}

/** A share link opens a free diagram to anyone, and lets those who are signed in edit it if the link says so. */
export async function loadDiagram(user: Viewer | null, id: string, shareToken?: string): Promise<DiagramAccess> {
  const row = await database().diagram.findUnique({
    where: { id },
    select: { ownerId: true, workspace: { select: { id: true } } },
  });
  if (user && row?.workspace) {
    const { isStaff } = await loadWorkspace(user, row.workspace.id);
    return { user, diagramId: id, canEdit: true, isStaff, isOwner: false };
  }
  if (user && row?.ownerId === user.id) return { user, diagramId: id, canEdit: true, isStaff: false, isOwner: true };
  const link = shareToken ? await database().shareLink.findUnique({ where: { token: shareToken } }) : null;
  if (link?.diagramId !== id) throw notFound("diagram");
  return { user, diagramId: id, canEdit: link.canEdit && user !== null, isStaff: false, isOwner: false };
}

export async function authorizeTopic(user: Viewer, topic: string): Promise<void> {
  const [kind, id = ""] = topic.split(":");
  if (kind === "workspace") await loadWorkspace(user, id);
  else if (kind === "course") await loadCourse(user, id);
  else if (kind === "staff") await loadCourse(user, id, "assistant");
  else throw notFound("topic");
}
