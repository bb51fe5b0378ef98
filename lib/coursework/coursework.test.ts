import { describe, expect, test } from "vitest";
import { fromCourseTime, toCourseTime } from "./course-time.ts";
import { countedAttempt, roundPoints, scoreAttempt } from "./scores.ts";
import { phaseAt, termsFinder, termsOf } from "./terms.ts";

const NEW_YORK = "America/New_York";
const at = (iso) => new Date(iso).getTime();
const deadline = (text) => fromCourseTime(text, NEW_YORK, "deadline");
const rules = (changes = {}) => ({
  dueAt: deadline("2027-03-13T23:59"),
  lateUntil: deadline("2027-03-14T23:59"),
  latePenaltyPercent: 20,
  attemptLimit: 2,
  solutionsReleasedAt: null,
  ...changes,
});

describe("course time", () => {
  test("the same wall-clock time is an hour apart in UTC across a daylight-saving change", () => {
    expect(deadline("2027-03-13T23:59").toISOString()).toBe("2027-03-14T04:59:59.999Z");
    expect(deadline("2027-03-14T23:59").toISOString()).toBe("2027-03-15T03:59:59.999Z");
  });

  test("a time that the clocks skip is refused", () => {
    expect(deadline("2027-03-14T02:30").error).toMatch(/does not exist in America\/New_York/);
  });

  test("a time that happens twice opens at the first and is due at the second", () => {
    expect(fromCourseTime("2027-11-07T01:30", NEW_YORK, "opening").toISOString()).toBe("2027-11-07T05:30:00.000Z");
    expect(deadline("2027-11-07T01:30").toISOString()).toBe("2027-11-07T06:30:59.999Z");
    expect(toCourseTime(deadline("2027-11-07T01:30"), NEW_YORK)).toBe("2027-11-07T01:30");
  });

  test.each(["tomorrow", "2027-02-30T10:00", "0027-01-01T10:00"])("%s is refused", (text) => {
    expect(deadline(text).error).toMatch(/not a date and time/);
  });
});

describe("terms", () => {
  test("the late window of a 23-hour day ends at the course's midnight", () => {
    const terms = termsOf(rules(), []);
    expect(phaseAt(terms, at("2027-03-14T04:59:59.999Z"))).toBe("open");
    expect(phaseAt(terms, at("2027-03-14T05:00:00Z"))).toBe("late");
    expect(phaseAt(terms, at("2027-03-15T03:59:59.999Z"))).toBe("late");
    expect(phaseAt(terms, at("2027-03-15T04:00:00Z"))).toBe("closed");
  });

  test("with no due date it stays open", () => {
    expect(phaseAt(termsOf(rules({ dueAt: null, lateUntil: null }), []), at("2099-01-01"))).toBe("open");
  });

  test("an extension moves the due date and the late window, and never shortens", () => {
    const later = termsOf(rules(), [{ dueAt: deadline("2027-03-20T23:59"), extraAttempts: 1 }]);
    expect(phaseAt(later, at("2027-03-21T03:00Z"))).toBe("open");
    expect(phaseAt(later, at("2027-03-21T12:00Z"))).toBe("late");
    expect(later).toMatchObject({ attemptLimit: 3, isExtended: true });
    expect(termsOf(rules(), [{ dueAt: deadline("2027-03-01T23:59"), extraAttempts: 0 }])).toEqual(termsOf(rules(), []));
  });

  test("releasing solutions closes it for all but those with an extension", () => {
    const released = rules({ solutionsReleasedAt: new Date("2027-03-10") });
    expect(phaseAt(termsOf(released, []), at("2027-03-11"))).toBe("closed");
    const grant = { dueAt: deadline("2027-03-20T23:59"), extraAttempts: 0 };
    expect(phaseAt(termsOf(released, [grant]), at("2027-03-11"))).toBe("open");
  });

  test("a group has its own grants and its members'", () => {
    const termsFor = termsFinder(rules(), [
      { groupId: "g", enrollmentId: null, dueAt: null, extraAttempts: 1 },
      { groupId: null, enrollmentId: "s", dueAt: null, extraAttempts: 2 },
    ]);
    expect(termsFor("g", ["s", "t"]).attemptLimit).toBe(5);
    expect(termsFor(null, ["t"]).attemptLimit).toBe(2);
  });
});

describe("scores", () => {
  const terms = termsOf(rules(), []);
  const scored = (time, verdict, score) => {
    const attempt = { submittedAt: at(time), verdict, score };
    return { ...attempt, ...scoreAttempt(attempt, terms) };
  };
  const onTime = scored("2027-03-12", "incorrect", 0.85);
  const late = scored("2027-03-14T12:00Z", "correct", 1);
  const attempts = [onTime, late, scored("2027-03-14T13:00Z", "too-large", 0), scored("2027-03-14T14:00Z", null, null)];

  test("best is judged after the late penalty", () => {
    expect(late.share).toBe(0.8);
    expect(countedAttempt(attempts, "best")).toBe(onTime);
  });

  test("latest passes over attempts with no grade", () => {
    expect(countedAttempt(attempts, "latest")).toBe(late);
    expect(countedAttempt(attempts.slice(2), "latest")).toBeNull();
  });

  test("halves round up despite binary fractions", () => {
    expect(roundPoints(1.005)).toBe(1.01);
  });
});
