import type { RowNote, StudentDetails } from "./entry.ts";

/** What the server tells the pages about people. */

export const ROLES = ["student", "assistant", "instructor"] as const;

export type Role = (typeof ROLES)[number];

export const ROLE_LABELS: Record<Role, string> = {
  student: "Student",
  assistant: "Assistant",
  instructor: "Instructor",
};

export interface Member extends StudentDetails {
  id: string;
  role: Role;
  group: string | null;
  /** `waiting` is a roster place that nobody has claimed. */
  status: "joined" | "waiting" | "dropped";
  onRoster: boolean;
  hasLink: boolean;
  isYou: boolean;
}

export interface Invitation {
  id: string;
  role: Role;
  expiresAt: Date;
}

export interface PersonalLink extends StudentDetails {
  path: string;
}

export interface RosterOptions {
  useGroups: boolean;
  dropAbsent: boolean;
}

export interface RosterPreview {
  rows: (StudentDetails & {
    row: number;
    group: string | null;
    change: "new" | "changed" | "same" | "dropped" | "staff";
    /** Set when the course has this student under another name. */
    knownAs: string | null;
  })[];
  notes: RowNote[];
  /** Names of rostered students who are not in the file. */
  absent: string[];
  /** How many new rows look like students who have joined by code. */
  alreadyJoined: number;
}

export interface GroupMember {
  id: string;
  name: string;
  hasJoined: boolean;
  /** For staff only. */
  section: string | null;
}

export interface GroupView {
  id: string;
  name: string;
  members: GroupMember[];
}

export interface GroupChoice {
  groups: (GroupView & { isOpen: boolean })[];
  ownGroupId: string | null;
  /** Null when staff make the groups. */
  sizeLimit: number | null;
  mayChoose: boolean;
}

export interface EditShare {
  id: string;
  name: string;
  edits: number;
  isMember: boolean;
}

export interface AccountRow {
  id: string;
  name: string;
  login: string | null;
  isAdmin: boolean;
  canTeach: boolean;
  usesCampus: boolean;
  isYou: boolean;
  courses: string[];
}

export interface AccountList {
  total: number;
  accounts: AccountRow[];
}
