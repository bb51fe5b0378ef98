import { randomBytes } from "node:crypto";
import { hashPassword } from "@/server/auth/password";
import { mintSessionCookie, type SessionOwner } from "@/server/auth/token";
import type { Course, Enrollment, Prisma, Role, User } from "@/server/database/generated/client";
import { sessionSecret } from "@/server/database/session-secret";
import type { TestServer } from "./server";

export const PASSWORD = "a long test passphrase";

let passwordHash: Promise<string> | undefined;

const unique = (): string => randomBytes(4).toString("hex");

/** Writes rows straight into a server's database, for tests that are about something else. */
export class Seed {
  constructor(private readonly server: TestServer) {}

  /** An account whose password is `PASSWORD`. */
  async user(name: string, fields: Partial<Prisma.UserCreateInput> = {}): Promise<User> {
    passwordHash ??= hashPassword(PASSWORD);
    const email = `sample-${unique()}@example.edu`;
    return this.server.database.user.create({ data: { name, email, passwordHash: await passwordHash, ...fields } });
  }

  /** A course, with its instructor and some students. */
  async course(
    studentCount = 0,
    fields: Partial<Prisma.CourseCreateInput> = {},
  ): Promise<{ course: Course; instructor: User; students: User[] }> {
    const course = await this.server.database.course.create({
      data: { name: "Theory of Computation", timeZone: "UTC", ...fields },
    });
    const instructor = await this.user("Sample Instructor", { canTeach: true });
    await this.enroll(course, instructor, "instructor");
    const students: User[] = [];
    for (let number = 1; number <= studentCount; number++) {
      const student = await this.user(`Sample Student ${number}`);
      await this.enroll(course, student);
      students.push(student);
    }
    return { course, instructor, students };
  }

  enroll(course: Course, { id: userId, name, email }: User, role: Role = "student"): Promise<Enrollment> {
    return this.server.database.enrollment.create({ data: { courseId: course.id, userId, role, name, email } });
  }

  /** Puts enrolled students into a new group, and returns its id. */
  async group(course: Course, members: readonly User[], name = "Group 1"): Promise<string> {
    const { database } = this.server;
    const { id } = await database.group.create({ data: { courseId: course.id, name } });
    const where = { courseId: course.id, userId: { in: members.map((member) => member.id) } };
    await database.enrollment.updateMany({ where, data: { groupId: id } });
    return id;
  }

  /** The cookie that signing in would give. */
  async cookie(user: SessionOwner): Promise<{ name: string; value: string }> {
    const { POWERSET_SECRET, POWERSET_URL } = this.server.options.env ?? {};
    const secret = POWERSET_SECRET ?? (await sessionSecret(this.server.databaseUrl));
    return mintSessionCookie(user, { secret, publicUrl: POWERSET_URL ?? null });
  }
}
