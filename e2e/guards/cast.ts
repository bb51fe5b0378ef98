/** Who knocks at each entry point, and which of the scene's texts each of them may ever be sent. */

export const EVERYONE = [
  "stranger",
  /** A student of another course. */
  "outsider",
  "otherInstructor",
  /** Of the server, and in no course. */
  "administrator",
  /** Once in the group, and credited with its attempt. */
  "dropped",
  /** A student of another group. */
  "classmate",
  "member",
  "assistant",
  "instructor",
] as const;

export type Actor = (typeof EVERYONE)[number];

export const NOBODY: readonly Actor[] = [];
export const SIGNED_IN: readonly Actor[] = EVERYONE.filter((actor) => actor !== "stranger");
export const ADMINISTRATOR: readonly Actor[] = ["administrator"];
export const INSTRUCTOR: readonly Actor[] = ["instructor"];
export const TEACHERS: readonly Actor[] = ["instructor", "otherInstructor", "administrator"];
export const STAFF: readonly Actor[] = ["assistant", "instructor"];
export const MEMBER: readonly Actor[] = ["member"];
export const GROUP_AND_STAFF: readonly Actor[] = ["member", ...STAFF];
export const COURSE: readonly Actor[] = ["classmate", ...GROUP_AND_STAFF];

export const SECRET = {
  course: "secret-course",
  assignment: "secret-assignment",
  draft: "secret-draft",
  key: "secret-key",
  roster: "secret-address",
  work: "secret-work",
  otherWork: "secret-other-work",
  freeDiagram: "secret-free-diagram",
} as const;

const AUDIENCES: Record<keyof typeof SECRET, readonly Actor[]> = {
  course: COURSE,
  assignment: COURSE,
  draft: STAFF,
  key: INSTRUCTOR,
  roster: STAFF,
  work: GROUP_AND_STAFF,
  otherWork: ["outsider", "otherInstructor"],
  freeDiagram: MEMBER,
};

export function secretsKeptFrom(actor: Actor): string[] {
  const names = Object.keys(SECRET) as (keyof typeof SECRET)[];
  return names.filter((name) => !AUDIENCES[name].includes(actor)).map((name) => SECRET[name]);
}
