import { describe, expect, test } from "vitest";
import { findLink } from "../../auth/links";
import { database } from "../../runtime";
import { addCourse, addUser, newAccount, successes, tokenOf } from "../../testing/people";
import { useTestRuntime } from "../../testing/runtime";
import { createCourse, setJoining } from "../courses";
import { acceptLink, createPersonalLinks, inviteStaff, listInvitations, withdrawInvitation } from "./invitations";
import { courseByCode, joinCourse, signUpAndJoin } from "./joining";
import { dropMember, releasePlace, restoreMember, setRole } from "./members";

useTestRuntime();

describe("a join code", () => {
  test("makes one student, however it is typed and however often", async () => {
    const [{ course, students }, user] = [await addCourse(), await addUser()];
    const code = course.joinCode;
    const spellings = [
      code,
      ` ${code.slice(0, 4)}-${code.slice(4)} `.toLowerCase(),
      `https://example.edu/join/${code}?from=mail`,
    ];
    await Promise.all(spellings.map((typed) => joinCourse(user, typed)));
    expect(await students()).toMatchObject([{ userId: user.id, onRoster: false }]);
    await expect(createCourse(user, course)).rejects.toThrow("let you teach");
  });

  test("is dead once renewed or closed, and then makes no account", async () => {
    const { course, access } = await addCourse();
    await setJoining(await access(), true);
    const renewed = (await access()).course.joinCode;
    await setJoining(await access(), false);
    const account = newAccount();
    for (const code of [course.joinCode, renewed, ""]) {
      await expect(signUpAndJoin(account, code, "192.0.2.1")).rejects.toThrow("No course has that code");
    }
    expect(await database().user.count({ where: { email: account.login } })).toBe(0);
  });

  test("can be guessed ten times by one account", async () => {
    const [{ course }, user] = [await addCourse(), await addUser()];
    for (let guess = 0; guess < 10; guess++) await expect(joinCourse(user, "WRONG")).rejects.toThrow("No course");
    await expect(joinCourse(user, course.joinCode)).rejects.toThrow("Too many wrong join codes");
    expect((await joinCourse(await addUser(), course.joinCode)).id).toBe(course.id);
  });

  test("can be used by a whole hall at one address", async () => {
    const { course } = await addCourse();
    expect(
      await successes(Array.from({ length: 300 }, () => courseByCode(course.joinCode, { address: "192.0.2.2" }))),
    ).toBe(300);
  });

  test("does not bring back a dropped student, as restoring does", async () => {
    const own = await addCourse();
    const student = await own.enroll();
    await dropMember(await own.member(student.placeId));
    await expect(joinCourse(student, own.course.joinCode)).rejects.toThrow("You were dropped");
    await expect(own.access(student)).rejects.toThrow("no longer have access");
    await restoreMember(await own.member(student.placeId));
    expect((await own.access(student)).enrollment.id).toBe(student.placeId);
  });
});

describe("staff", () => {
  test("a course keeps an instructor, even when two remove each other at once", async () => {
    const own = await addCourse();
    const firstPlace = (await own.access()).enrollment.id;
    await expect(setRole(await own.member(firstPlace), "assistant")).rejects.toThrow("needs an instructor");
    await expect(dropMember(await own.member(firstPlace))).rejects.toThrow("needs an instructor");
    const second = await own.enroll("instructor");
    const [ofSecond, ofFirst] = [await own.member(second.placeId), await own.member(firstPlace, second)];
    expect(await successes([setRole(ofSecond, "student"), dropMember(ofFirst)])).toBe(1);
  });

  test("an invitation works once, and is not spent on someone who has the role", async () => {
    const own = await addCourse();
    const token = tokenOf(await inviteStaff(await own.access(), "assistant"));
    await expect(acceptLink(token, { user: own.instructor })).rejects.toThrow("already on this course's staff");
    const takers = [await own.enroll(), await addUser()];
    expect(await successes(takers.map((user) => acceptLink(token, { user })))).toBe(1);
    expect(await own.students({ role: "assistant" })).toHaveLength(1);
  });

  test("invitations die when withdrawn, or when their maker stops being an instructor", async () => {
    const own = await addCourse();
    const colleague = await own.enroll("instructor");
    const withdrawn = await inviteStaff(await own.access(), "assistant");
    await withdrawInvitation(await own.access(), (await listInvitations(await own.access()))[0].id);
    const keptBack = await inviteStaff(await own.access(colleague), "instructor");
    await setRole(await own.member(colleague.placeId), "student");
    for (const path of [withdrawn, keptBack])
      await expect(acceptLink(tokenOf(path), { user: colleague })).rejects.toThrow("withdrawn");
  });
});

describe("a roster place", () => {
  async function rostered() {
    const own = await addCourse();
    const email = newAccount().login;
    await own.import(`Name,Student ID,Email\nSample One,007,${email}`);
    const [{ path }] = await createPersonalLinks(await own.access(), "without-link");
    return { ...own, email, token: tokenOf(path) };
  }

  test("is not taken by typing its address, before or after an import", async () => {
    const own = await rostered();
    await signUpAndJoin(newAccount(own.email), own.course.joinCode, "192.0.2.3");
    await own.import(`Name,Student ID,Email\nSample One,007,${own.email}`);
    expect(await own.students()).toMatchObject([
      { studentId: "007", userId: null },
      { studentId: null, onRoster: false },
    ]);

    await expect(acceptLink(own.token, { account: newAccount(own.email) })).rejects.toThrow("choose a username");
    await acceptLink(own.token, { account: newAccount("sample-one") });
    expect(await own.students({ user: { username: "sample-one" } })).toMatchObject([{ studentId: "007" }]);
    expect(await findLink(own.token)).toBeNull();
  });

  test("is taken by an address that the campus has verified", async () => {
    const own = await rostered();
    const user = await addUser({ verifiedEmail: own.email });
    await joinCourse(user, own.course.joinCode);
    expect(await own.students()).toMatchObject([{ studentId: "007", userId: user.id }]);
    await expect(acceptLink(own.token, { user: await addUser() })).rejects.toThrow("has been used");
  });

  test("is merged in when a student who joined by code uses its link, but staff cannot spend it", async () => {
    const own = await rostered();
    await expect(acceptLink(own.token, { user: own.instructor })).rejects.toThrow("still works for them");
    const student = await own.enroll();
    await acceptLink(own.token, { user: student });
    expect(await own.students()).toMatchObject([
      { id: student.placeId, name: "Sample One", studentId: "007", onRoster: true },
    ]);
  });

  test("that the wrong person took can be freed, and their link stays spent", async () => {
    const [own, stranger] = [await rostered(), await addUser()];
    await acceptLink(own.token, { user: stranger });
    const [{ id }] = await own.students();
    await releasePlace(await own.member(id));
    await expect(own.access(stranger)).rejects.toThrow("no longer have access");
    await expect(acceptLink(own.token, { user: stranger })).rejects.toThrow("has been used");
    expect(await createPersonalLinks(await own.access(), "without-link")).toMatchObject([{ studentId: "007" }]);
  });

  test("has one link at a time", async () => {
    const own = await rostered();
    await expect(createPersonalLinks(await own.access(), "without-link")).rejects.toThrow("Nobody there");
    const [{ path }] = await createPersonalLinks(await own.access(), "waiting");
    expect(await findLink(own.token)).toBeNull();
    expect(await findLink(tokenOf(path))).toMatchObject({ purpose: "claim" });
  });
});
