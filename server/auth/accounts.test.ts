import { Pool } from "pg";
import { expect, onTestFinished, test } from "vitest";
import { createDatabase } from "../database/client";
import { freePort } from "../free-port";
import { database, runtime, setRuntime } from "../runtime";
import { addUser, newAccount, PASSWORD, successes, tokenOf } from "../testing/people";
import { useTestRuntime } from "../testing/runtime";
import { authenticate, changePassword, createAccount, draftAccount } from "./accounts";
import { beginConnecting, campusAccount, connectCampus, isConnecting, readClaims } from "./campus";
import { demoUser } from "./demo";
import { newAccountSchema } from "./fields";
import { nextPath } from "./next-path";
import { recoverAdministrator } from "./recovery";
import { replaceResetLink, resetPassword } from "./resets";
import { completeSetup, createSetupLink } from "./setup";
import { mintSessionCookie, userFromCookies } from "./token";

useTestRuntime();

const signUp = async (login?: string) =>
  createAccount(database(), await draftAccount(newAccountSchema.parse(newAccount(login))));

async function cookieOf(user, settings?) {
  const { name, value } = await mintSessionCookie(user, settings);
  return `theme=dark; ${name}=${value}`;
}

test("two setup links used at once make one administrator, who can be recovered", async () => {
  const tokens = [tokenOf(await createSetupLink()), tokenOf(await createSetupLink())];
  expect(await successes(tokens.map((token) => completeSetup(token, newAccount())))).toBe(1);
  expect(await createSetupLink()).toBeNull();

  const login = await resetPassword(tokenOf((await recoverAdministrator()).path), "another passphrase");
  expect(await authenticate(login, "another passphrase")).toMatchObject({ isAdmin: true, canTeach: true });
  await expect(recoverAdministrator("nobody")).rejects.toThrow("No account");
});

test("an email or a username signs in, in any case, and is taken once", async () => {
  const [byEmail, byName] = [await signUp("One@Example.edu"), await signUp("Sample.One")];
  expect(byEmail.passwordHash).toMatch(/^\$argon2id\$/);
  expect((await authenticate(" ONE@example.edu ", PASSWORD)).id).toBe(byEmail.id);
  expect((await authenticate("sample.one", PASSWORD)).id).toBe(byName.id);
  await expect(signUp("sample.ONE")).rejects.toThrow("already an account");
});

test("a wrong password, an unknown account and one without a password get the same answer", async () => {
  for (const login of [(await signUp()).email, "unknown\0", (await addUser()).email]) {
    await expect(authenticate(login, "")).rejects.toThrow("do not match");
  }
});

test("ten wrong passwords lock that account alone, and right ones are not counted", async () => {
  const [guessed, other] = [await signUp(), await signUp()];
  await authenticate(guessed.email, PASSWORD);
  const guesses = await Promise.allSettled(Array.from({ length: 12 }, () => authenticate(guessed.email, "wrong")));
  expect(guesses.filter(({ reason }) => reason.kind === "too-many")).toHaveLength(2);
  await expect(authenticate(guessed.email, PASSWORD)).rejects.toThrow("Too many wrong passwords");
  expect((await authenticate(other.email, PASSWORD)).id).toBe(other.id);
});

test("guesses from one address leave the owner a way in, and those from many lock it until a new password", async () => {
  const user = await signUp();
  const guessFrom = (address: string) =>
    Promise.allSettled(Array.from({ length: 12 }, () => authenticate(user.email, "wrong", address)));
  await guessFrom("192.0.2.1");
  expect((await authenticate(user.email, PASSWORD, "192.0.2.100")).id).toBe(user.id);
  for (const host of [2, 3, 4, 5]) await guessFrom(`192.0.2.${host}`);
  await expect(authenticate(user.email, PASSWORD, "192.0.2.100")).rejects.toThrow("Too many wrong passwords");
  await resetPassword(tokenOf(await replaceResetLink(user.id, null)), "another passphrase");
  expect((await authenticate(user.email, "another passphrase", "192.0.2.1")).id).toBe(user.id);
});

test("a pile of accents is cut short before it is normalized", () => {
  const { name } = newAccountSchema.parse({ ...newAccount(), name: `q${"\u0301\u0323".repeat(500)}` });
  expect(name).toHaveLength(31);
});

test("changing a password needs the old one, and ends every session", async () => {
  const user = await signUp();
  const cookie = await cookieOf(user);
  await expect(changePassword(user, "wrong", "another passphrase")).rejects.toThrow("current password");
  expect(await userFromCookies(cookie)).toEqual({ id: user.id, name: user.name, isAdmin: false, canTeach: false });
  await changePassword(user, PASSWORD, "another passphrase");
  expect(await userFromCookies(cookie)).toBeNull();
  expect(await userFromCookies(await cookieOf(await authenticate(user.email, "another passphrase")))).not.toBeNull();
});

test("a damaged cookie, or another installation's, is nobody's", async () => {
  const user = await addUser();
  const { name } = await mintSessionCookie(user);
  const foreign = await mintSessionCookie(user, { secret: "another installation" });
  for (const header of [undefined, `${name}=%`, `${name}=${foreign.value}`])
    expect(await userFromCookies(header)).toBeNull();
});

test("a database outage is an error, not a sign-out", async () => {
  const cookie = await cookieOf(await addUser());
  const working = runtime();
  onTestFinished(() => setRuntime(working));
  const pool = new Pool({ host: "127.0.0.1", port: await freePort() });
  setRuntime({ ...working, pool, database: createDatabase(pool) });
  await expect(userFromCookies(cookie)).rejects.toThrow();
});

test("one-click sign-in does not exist outside the demo", async () => {
  await addUser({ username: "sample-instructor" });
  await expect(demoUser("sample-instructor")).rejects.toThrow("not one of the demo's");
});

test("campus sign-in knows people by subject, never by address", async () => {
  const local = await signUp();
  const profile = (sub, claims) => readClaims("https://login.example.edu", { sub, ...claims });
  const verified = await campusAccount(profile("1", { email: local.email, email_verified: true }));
  expect(verified).toMatchObject({ email: null, verifiedEmail: local.email, canTeach: false });
  expect(verified.id).not.toBe(local.id);
  expect((await campusAccount(profile("1", { email: "changed@example.edu" }))).id).toBe(verified.id);
  expect(await campusAccount(profile("2", { email: "free@example.edu" }))).toMatchObject({
    email: null,
    verifiedEmail: null,
  });
});

test("connecting campus sign-in takes the password, and never takes an identity that is in use", async () => {
  const [user, other] = [await signUp(), await signUp()];
  await expect(beginConnecting(user, "wrong")).rejects.toThrow("current password");
  const proof = await beginConnecting(user, PASSWORD);
  expect([await isConnecting(user, proof), await isConnecting(other, proof)]).toEqual([true, false]);

  const profile = readClaims("https://login.example.edu", { sub: "3" });
  await campusAccount(profile);
  expect([await connectCampus(user, profile), await connectCampus(other, profile)]).toEqual([true, false]);
  expect((await campusAccount(profile)).id).toBe(user.id);
});

test.each([
  ["/courses/1?tab=2", "/courses/1?tab=2"],
  [undefined, "/"],
  ["https://example.com", "/"],
  ["//example.com", "/"],
  ["/\\example.com", "/"],
  ["/\t/example.com", "/"],
  ["/.//example.com", "/"],
  ["javascript:alert(1)", "/"],
  ["/sign-in?next=/sign-in", "/"],
])("after signing in, %j leads to %j", (asked, path) => {
  expect(nextPath(asked)).toBe(path);
});
