import type { Action } from "@/components/ui/use-action";
import type { RosterEntry, StudentDetails } from "@/lib/roster/entry.ts";
import type { PersonalLink, Role, RosterOptions, RosterPreview } from "@/lib/roster/views.ts";

type InCourse<Input> = Input & { courseId: string };
type OfMember<Input = unknown> = Input & { enrollmentId: string };

export interface PeopleActions {
  openJoining: Action<InCourse<{ open: boolean }>>;
  invite: Action<InCourse<{ role: "assistant" | "instructor" }>, string>;
  uninvite: Action<InCourse<{ linkId: string }>>;
  checkRoster: Action<InCourse<{ entries: RosterEntry[] }>, RosterPreview>;
  applyRoster: Action<InCourse<{ entries: RosterEntry[] } & RosterOptions>>;
  makePersonalLinks: Action<InCourse<{ whom: "without-link" | "waiting" }>, PersonalLink[]>;
  mergeStudents: Action<InCourse<{ pairs: { placeId: string; joinedId: string }[] }>>;
  makePersonalLink: Action<OfMember, string>;
  resetMemberPassword: Action<OfMember, string>;
  changeRole: Action<OfMember<{ role: Role }>>;
  editDetails: Action<OfMember<Omit<StudentDetails, "sortName">>>;
  detachAccount: Action<OfMember>;
  drop: Action<OfMember>;
  restore: Action<OfMember>;
}

export interface PeopleDialogProps {
  courseId: string;
  actions: PeopleActions;
  onClose: () => void;
}
