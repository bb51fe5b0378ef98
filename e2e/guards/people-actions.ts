import { DEFAULT_NOTATION } from "@/lib/notation.ts";
import { NO_DETAILS } from "@/lib/roster/entry.ts";
import { action, type Input, inCourse } from "./action-row";
import { INSTRUCTOR, NOBODY, STAFF } from "./cast";
import type { Row } from "./row";
import type { Scene } from "./scene";

const details = { ...NO_DETAILS, name: "Sample Student 8", studentId: "008" };
const entries = [{ ...details, row: 1, group: null }];
const FOREIGN = "with an id of another course";
const NO_SUCH_GROUP = { when: FOREIGN, refusal: "That group no longer exists" };

function ofPlace(place: keyof Scene["places"], fields: object = {}): Input {
  return ({ places }) => ({ enrollmentId: places[place], ...fields });
}

function merging(joined: keyof Scene["places"]): Input {
  return ({ courseId, places }) => ({ courseId, pairs: [{ placeId: places.waiting, joinedId: places[joined] }] });
}

const ownGroup: Input = ({ courseId, groupId }) => ({ courseId, groupId, name: "Renamed", add: [], remove: [] });
const foreignGroup: Input = (s) => ({ ...ownGroup(s), groupId: s.other.groupId });

const letStudentsChoose = (s: Scene): Promise<unknown> => s.database.course.updateMany({ data: { groupSizeLimit: 4 } });

export const PEOPLE_ACTIONS: Row[] = [
  action("saveSettings", INSTRUCTOR, inCourse({ name: "Renamed", timeZone: "UTC", notation: DEFAULT_NOTATION })),
  action("openJoining", INSTRUCTOR, inCourse({ open: false })),
  action("invite", INSTRUCTOR, inCourse({ role: "assistant" }), { shows: "/link?token=" }),
  action("uninvite", INSTRUCTOR, (s) => ({ courseId: s.courseId, linkId: s.invitation.id })),
  action("uninvite", INSTRUCTOR, (s) => ({ courseId: s.courseId, linkId: s.other.invitation.id }), {
    when: FOREIGN,
    writes: false,
  }),
  action("checkRoster", INSTRUCTOR, inCourse({ entries }), { writes: false, shows: "Sample Student 6" }),
  action("applyRoster", INSTRUCTOR, inCourse({ entries, useGroups: false, dropAbsent: true })),
  action("makePersonalLinks", INSTRUCTOR, inCourse({ whom: "waiting" }), { shows: "/link?token=" }),
  action("makePersonalLink", INSTRUCTOR, ofPlace("waiting"), { shows: "/link?token=" }),
  action("mergeStudents", INSTRUCTOR, merging("bystander")),
  action("mergeStudents", NOBODY, merging("outsider"), { when: FOREIGN }),
  action("resetMemberPassword", INSTRUCTOR, ofPlace("bystander"), { shows: "/link?token=" }),
  action("changeRole", INSTRUCTOR, ofPlace("member", { role: "assistant" })),
  action("changeRole", INSTRUCTOR, ofPlace("assistant", { role: "instructor" }), { when: "raising the assistant" }),
  action("editDetails", INSTRUCTOR, ofPlace("member", details)),
  action("drop", INSTRUCTOR, ofPlace("member")),
  action("restore", INSTRUCTOR, ofPlace("dropped")),
  action("detachAccount", INSTRUCTOR, ofPlace("member"), {
    arrange: (s) => s.database.enrollment.updateMany({ data: { onRoster: true } }),
  }),

  action("editGroup", STAFF, ownGroup),
  action("editGroup", NOBODY, foreignGroup, NO_SUCH_GROUP),
  action("editGroup", NOBODY, (s) => ({ ...ownGroup(s), add: [s.places.outsider] }), {
    when: "adding a student of another course",
    refusal: "no longer in the course",
  }),
  action("deleteGroup", STAFF, ownGroup),
  action("deleteGroup", STAFF, foreignGroup, { when: FOREIGN, writes: false }),
  action("dealRandomGroups", STAFF, inCourse({ size: 2, everyone: true, withinSections: false })),
  action("allowChoosing", STAFF, inCourse({ sizeLimit: 3 })),
  action("readEditShares", STAFF, ownGroup, { writes: false, shows: "Sample Student 4" }),
  action("readEditShares", NOBODY, foreignGroup, NO_SUCH_GROUP),
  action("chooseOwnGroup", ["classmate"], inCourse({ choice: "new" }), {
    arrange: letStudentsChoose,
    refusal: "Your group has begun its work",
  }),
  action("chooseOwnGroup", NOBODY, inCourse({ choice: "new" }), {
    when: "not allowed",
    refusal: "the staff make the groups",
  }),
  action("chooseOwnGroup", NOBODY, (s) => ({ courseId: s.courseId, choice: { id: s.other.groupId } }), {
    ...NO_SUCH_GROUP,
    arrange: async (s) => [
      await letStudentsChoose(s),
      await s.database.enrollment.updateMany({ data: { groupId: null } }),
    ],
  }),
];
