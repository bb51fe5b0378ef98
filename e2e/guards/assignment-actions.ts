import { nfaToDfaProblem } from "@/lib/exercises/index.ts";
import { newForm } from "@/server/classroom/assignments/form";
import { worked } from "../support/assignments";
import { action, type Input, inCourse } from "./action-row";
import { GROUP_AND_STAFF, INSTRUCTOR, NOBODY, STAFF } from "./cast";
import type { Row } from "./row";

export const FORM = newForm(nfaToDfaProblem(worked("two-branches")));
const FOREIGN = "with an id of another course";

function ofAssignment(fields: object = {}): Input {
  return ({ assignmentId }) => ({ assignmentId, ...fields });
}

const extension = (assignmentId: string, granteeId: string): object => ({
  assignmentId,
  granteeId,
  dueAt: "",
  extraAttempts: 1,
});
const override = (assignmentId: string, enrollmentId: string): object => ({
  assignmentId,
  enrollmentId,
  points: 10,
  comment: "",
});
const NOT_IN_COURSE = "not in this course";

export const ASSIGNMENT_ACTIONS: Row[] = [
  action("createAssignmentAction", INSTRUCTOR, inCourse()),
  action(
    "importAssignmentAction",
    INSTRUCTOR,
    inCourse({ text: JSON.stringify({ format: "powerset-assignment/1", ...FORM }) }),
  ),
  action("copyAssignmentAction", INSTRUCTOR, ({ assignmentId, courseId }) => ({ assignmentId, courseId })),
  action("copyAssignmentAction", NOBODY, (s) => ({ assignmentId: s.assignmentId, courseId: s.other.courseId }), {
    when: FOREIGN,
  }),
  action("saveAssignmentAction", INSTRUCTOR, (s) => ({
    assignmentId: s.draftId,
    form: FORM,
    version: 1,
    publish: true,
  })),
  action("unpublishAssignmentAction", INSTRUCTOR, ofAssignment()),
  action("releaseSolutionsAction", INSTRUCTOR, ofAssignment({ released: true })),
  action("deleteAssignmentAction", INSTRUCTOR, (s) => ({ assignmentId: s.draftId })),
  action("grantExtensionAction", STAFF, (s) => extension(s.assignmentId, s.places.member)),
  action("grantExtensionAction", NOBODY, (s) => extension(s.assignmentId, s.places.outsider), {
    when: FOREIGN,
    refusal: NOT_IN_COURSE,
  }),
  action("grantExtensionAction", NOBODY, (s) => extension(s.assignmentId, s.other.groupId), {
    when: "to a group of another course",
    refusal: NOT_IN_COURSE,
  }),
  action("collectUnsubmittedAction", STAFF, ofAssignment(), {
    arrange: async ({ database }) => {
      await database.submission.deleteMany();
      await database.assignment.updateMany({ data: { dueAt: new Date("2020-01-01") } });
    },
  }),
  action("recordOverrideAction", STAFF, (s) => override(s.assignmentId, s.places.member)),
  action("recordOverrideAction", NOBODY, (s) => override(s.assignmentId, s.places.outsider), { when: FOREIGN }),
  action("commentOnMistakeAction", STAFF, ({ problemId, mistakeKey }) => ({
    problemId,
    mistakeKey,
    text: "Look again.",
  })),
  action("setHelpRequestedAction", GROUP_AND_STAFF, ({ workspaceId }) => ({ workspaceId, wanted: true })),
];
