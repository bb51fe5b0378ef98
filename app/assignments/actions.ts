"use server";

import { z } from "zod";
import { assignmentFormSchema } from "@/lib/coursework/assignment-form.ts";
import { storableText } from "@/lib/diagram/schema.ts";
import { problemSpecSchema } from "@/lib/exercises/index.ts";
import { LIMITS } from "@/lib/limits.ts";
import { loadAssignment, loadCourse, loadProblem, loadStudentWork } from "@/server/classroom/access";
import { extensionSchema, grantExtension } from "@/server/classroom/assignments/extensions";
import { newForm } from "@/server/classroom/assignments/form";
import { deleteAssignment, setSolutionsReleased, unpublishAssignment } from "@/server/classroom/assignments/lifecycle";
import { createAssignment, saveAssignment } from "@/server/classroom/assignments/save";
import { copyAssignment, importAssignment } from "@/server/classroom/assignments/transfer";
import { commentOnMistake } from "@/server/classroom/grades/insight";
import { overrideSchema, recordOverride } from "@/server/classroom/grades/overrides";
import { collectUnsubmitted } from "@/server/classroom/work/collect";
import { action } from "@/server/entry/action";
import { idSchema } from "@/server/entry/input";

const inCourse = z.object({ courseId: idSchema });
const ofAssignment = z.object({ assignmentId: idSchema });

export const createAssignmentAction = action(
  inCourse.extend({ spec: problemSpecSchema.optional() }),
  async ({ courseId, spec }, user) => createAssignment(await loadCourse(user, courseId, "instructor"), newForm(spec)),
);

export const importAssignmentAction = action(
  inCourse.extend({ text: z.string().max(LIMITS.uploadBytes, "An upload can be at most 5 MB.") }),
  async ({ courseId, text }, user) => importAssignment(await loadCourse(user, courseId, "instructor"), text),
);

export const copyAssignmentAction = action(
  ofAssignment.extend(inCourse.shape),
  async ({ assignmentId, courseId }, user) =>
    copyAssignment(
      await loadAssignment(user, assignmentId, "instructor"),
      await loadCourse(user, courseId, "instructor"),
    ),
);

export const saveAssignmentAction = action(
  ofAssignment.extend({ form: assignmentFormSchema, version: z.int32().nullable(), publish: z.boolean() }),
  async ({ assignmentId, ...request }, user) =>
    saveAssignment(await loadAssignment(user, assignmentId, "instructor"), request),
);

export const unpublishAssignmentAction = action(ofAssignment, async ({ assignmentId }, user) =>
  unpublishAssignment(await loadAssignment(user, assignmentId, "instructor")),
);

export const releaseSolutionsAction = action(
  ofAssignment.extend({ released: z.boolean() }),
  async ({ assignmentId, released }, user) =>
    setSolutionsReleased(await loadAssignment(user, assignmentId, "instructor"), released),
);

export const deleteAssignmentAction = action(ofAssignment, async ({ assignmentId }, user) =>
  deleteAssignment(await loadAssignment(user, assignmentId, "instructor")),
);

export const grantExtensionAction = action(
  ofAssignment.extend(extensionSchema.shape),
  async ({ assignmentId, ...grant }, user) =>
    grantExtension(await loadAssignment(user, assignmentId, "assistant"), grant),
);

export const collectUnsubmittedAction = action(ofAssignment, async ({ assignmentId }, user) =>
  collectUnsubmitted(await loadAssignment(user, assignmentId, "assistant")),
);

export const recordOverrideAction = action(
  ofAssignment.extend({ enrollmentId: idSchema, ...overrideSchema.shape }),
  async ({ assignmentId, enrollmentId, ...override }, user) =>
    recordOverride(await loadStudentWork(user, assignmentId, enrollmentId), override),
);

export const commentOnMistakeAction = action(
  z.object({ problemId: idSchema, mistakeKey: storableText.max(200), text: storableText.trim().max(5_000) }),
  async ({ problemId, mistakeKey, text }, user) =>
    commentOnMistake(await loadProblem(user, problemId, "assistant"), mistakeKey, text),
);
