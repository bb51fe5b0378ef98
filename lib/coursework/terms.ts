export interface AssignmentRules {
  readonly dueAt: Date | null;
  readonly lateUntil: Date | null;
  readonly latePenaltyPercent: number;
  readonly attemptLimit: number | null;
  readonly solutionsReleasedAt: Date | null;
}

export interface Grant {
  readonly dueAt: Date | null;
  readonly extraAttempts: number;
}

/** The rules as they hold for one student or group. Times are milliseconds since the epoch; null is "never". */
export interface Terms {
  readonly dueAt: number | null;
  /** Nothing is accepted after this. */
  readonly closesAt: number | null;
  readonly latePenaltyPercent: number;
  readonly attemptLimit: number | null;
  readonly isExtended: boolean;
}

/**
 * An extension never shortens, and takes the late window along with it. Releasing the solutions closes the assignment
 * for everyone without an extension.
 */
export function termsOf(rules: AssignmentRules, grants: readonly Grant[]): Terms {
  const usualDue = rules.dueAt?.getTime() ?? Infinity;
  const lateWindow = rules.dueAt && rules.lateUntil ? rules.lateUntil.getTime() - usualDue : 0;
  const grantedDue = Math.max(...grants.map((grant) => grant.dueAt?.getTime() ?? -Infinity));
  const usualClose = Math.min(usualDue + lateWindow, rules.solutionsReleasedAt?.getTime() ?? Infinity);
  const closesAt = Math.max(usualClose, grantedDue + lateWindow);
  const dueAt = Math.max(usualDue, grantedDue);
  const extraAttempts = grants.reduce((sum, grant) => sum + grant.extraAttempts, 0);
  return {
    dueAt: dueAt === Infinity ? null : dueAt,
    closesAt: closesAt === Infinity ? null : closesAt,
    latePenaltyPercent: rules.latePenaltyPercent,
    attemptLimit: rules.attemptLimit === null ? null : rules.attemptLimit + extraAttempts,
    isExtended: closesAt > usualClose,
  };
}

export type Phase = "open" | "late" | "closed";

export function isLate(terms: Terms, time: number): boolean {
  return terms.dueAt !== null && time > terms.dueAt;
}

export function phaseAt(terms: Terms, time: number): Phase {
  if (terms.closesAt !== null && time > terms.closesAt) return "closed";
  return isLate(terms, time) ? "late" : "open";
}

interface Grantee {
  readonly enrollmentId: string | null;
  readonly groupId: string | null;
}

/** Finds the terms of a group or student. A group shares its canvas, so it also has each member's extension. */
export function termsFinder(
  rules: AssignmentRules,
  extensions: readonly (Grant & Grantee)[],
): (groupId: string | null, enrollmentIds: readonly string[]) => Terms {
  const usual = termsOf(rules, []);
  const byGrantee = new Map(extensions.map((extension) => [extension.groupId ?? extension.enrollmentId, extension]));
  return (groupId, enrollmentIds) => {
    if (byGrantee.size === 0) return usual;
    const grants = [groupId, ...enrollmentIds].flatMap((id) => byGrantee.get(id) ?? []);
    return grants.length === 0 ? usual : termsOf(rules, grants);
  };
}
