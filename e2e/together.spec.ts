import type { Page } from "@playwright/test";
import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types";
import { toJson } from "@/server/database/json";
import { CanvasDriver } from "./support/canvas";
import { test as base, expect, expectAccessible } from "./support/fixtures";
import { expectAllWell, seedTeam, Teammate } from "./support/team";

const PAIR: Diagram = {
  ...EMPTY_DIAGRAM,
  alphabet: ["a", "b"],
  states: [
    { id: "s", name: "q0", x: 0, y: 0 },
    { id: "t", name: "q1", x: 240, y: 0 },
  ],
  start: "s",
  transitions: [{ from: "s", read: "a", to: "t" }],
};

class Tab extends CanvasDriver {
  button(name: string): ReturnType<Page["getByRole"]> {
    return this.page.getByRole("button", { name, exact: true });
  }

  async visit(address: string): Promise<this> {
    await this.page.goto(address);
    await expect(this.surface).toBeVisible();
    return this;
  }

  async shows(mark: "Saved" | "Offline"): Promise<void> {
    await expect(this.button(mark)).toBeVisible();
  }

  async undo(): Promise<void> {
    await this.surface.press("Control+z");
  }
}

/** Two students in one diagram: its owner, and a friend with an edit link. */
const test = base.extend<{ pair: [Tab, Tab] }>({
  pair: async ({ seed, server, pageFor }, use) => {
    const [owner, friend] = [await seed.user("Sample Student 1"), await seed.user("Sample Student 2")];
    const shareLinks = { create: { token: friend.id, canEdit: true } };
    const data = { ownerId: owner.id, title: "Ours", snapshot: toJson(PAIR), shareLinks };
    const { id } = await server.database.diagram.create({ data });
    const [first, second] = [new Tab(await pageFor(owner)), new Tab(await pageFor(friend))];
    await use(await Promise.all([first.visit(`/diagrams/${id}`), second.visit(`/shared/${friend.id}`)]));
  },
});

test("teammates see each other's cursors, edits and chat, and undo only their own", async ({ pair: [one, two] }) => {
  await one.select("q1");
  await expect(two.page.locator('[data-peer-cursor="Sample Student 1"]')).toBeVisible();
  await expect(two.page.locator('[data-peer-selection="Sample Student 1"] rect')).toBeAttached();

  await one.deleteState("q1");
  await expect(two.states).toHaveCount(1);
  await two.rename("q0", "begin");
  await expect(one.state("begin")).toBeVisible();
  await one.undo();
  for (const tab of [one, two]) await expect(tab.arrow("begin", "q1")).toBeAttached();

  await one.button("Chat").click();
  await one.page.getByLabel("Message", { exact: true }).fill("Is <b>q1</b> accepting?");
  await one.page.keyboard.press("Enter");
  await two.button("Chat, 1 unread").click();
  await expect(two.page.getByRole("log", { name: "Messages" })).toContainText("Is <b>q1</b> accepting?");
  await expectAccessible(two.page);
  await two.page.keyboard.press("Escape");
  await expect(two.button("Chat")).toBeFocused();
});

test("offline edits outlive their tab and merge on return", async ({ pair: [one, two] }) => {
  const context = two.page.context();
  const address = two.page.url();
  await context.setOffline(true);
  await two.shows("Offline");
  await two.relabel("q0", "q1", "a, b");
  await one.relabel("q0", "q1", "a, c");
  for (const [tab, across] of [
    [one, 0.3],
    [two, 0.7],
  ] as const) {
    const { x, y } = await tab.spot(across, 0.75);
    await tab.page.mouse.dblclick(x, y);
    await expect(tab.state("q2")).toBeVisible();
  }
  await one.shows("Saved");
  await two.button("Offline").click();
  await expect(two.page.getByText("2 changes are kept on this device")).toBeVisible();
  await expectAccessible(two.page);
  await two.page.close();

  await context.setOffline(false);
  const tabs = await Promise.all([0, 1].map(async () => new Tab(await context.newPage()).visit(address)));
  for (const tab of [one, ...tabs]) {
    await expect
      .poll(() => tab.contents())
      .toEqual(["Arrow from q0 to q1 on a, b, c", "State q0, start", "State q1", "State q2", "State q3"]);
    await tab.shows("Saved");
  }
});

test("edits left by a closed tab are saved from any page that their author opens", async ({ pair: [one, two] }) => {
  const context = two.page.context();
  await context.setOffline(true);
  await two.shows("Offline");
  await two.rename("q1", "late");
  await two.button("Offline").click();
  await expect(two.page.getByText("1 change is kept on this device")).toBeVisible();
  await two.page.close();

  await context.setOffline(false);
  await (await context.newPage()).goto("/account");
  await expect(one.state("late")).toBeVisible();
  await expect(one.page.getByRole("button", { name: /follow Sample Student 2/i })).toBeHidden();
});

test("an edit that the server refuses is taken back, with the reason", async ({ pair: [one, two] }) => {
  // No browser sends a bad edit, so this one is spoiled on its way.
  await one.page.routeWebSocket(/socket\.io/, (socket) => {
    const server = socket.connectToServer();
    socket.onMessage((message) => server.send(message.toString().replace("spoiled", "\\u0000")));
  });
  await one.visit(one.page.url());
  await one.rename("q1", "spoiled");
  await expect(
    one.page.getByText(/A change could not be saved, and was taken back\. .*cannot be stored/),
  ).toBeVisible();
  await expect(one.state("q1")).toBeVisible();
  await one.rename("q1", "sound");
  await expect(two.state("sound")).toBeVisible();
  await one.shows("Saved");
});

test("the history tells who did what, and restores a version as a new edit", async ({ pair: [one, two] }) => {
  await one.toggleAccepting("q1");
  await one.shows("Saved");
  await two.deleteState("q0");
  await expect(one.states).toHaveCount(1);

  await one.button("History").click();
  const edits = one.page.getByRole("list", { name: "Edits" }).getByRole("button");
  await expect(edits).toHaveText([/Sample Student 1.*made q1 accepting/, /Sample Student 2.*deleted q0/]);
  await edits.first().click();
  await expectAccessible(one.page);
  await one.button("Restore this version").click();
  await expect
    .poll(() => two.contents())
    .toEqual(["Arrow from q0 to q1 on a", "State q0, start", "State q1, accepting"]);
  await one.undo();
  await expect(two.states).toHaveCount(1);
});

test("a free diagram is made, shared, taken back, renamed and deleted", async ({ seed, pageFor }) => {
  const owner = new Tab(await pageFor(await seed.user("Sample Student 3")));
  const { page } = owner;
  await page.goto("/diagrams");
  await expect(page.getByText("No diagrams yet")).toBeVisible();
  // A click that comes before the page's script does nothing.
  await expect(async () => {
    await owner.button("Import").click();
    await expect(page.getByRole("dialog")).toBeVisible({ timeout: 1_000 });
  }).toPass();
  await page.keyboard.press("Escape");
  await owner.button("New diagram").click();
  await owner.addState("first", 0.4, 0.5);
  const [workbench] = await Promise.all([page.waitForEvent("popup"), owner.button("Open in the workbench").click()]);
  await expect(workbench.getByRole("heading", { level: 1 })).toHaveText("Subset construction");
  await workbench.close();
  await owner.button("Share").click();
  await owner.button("Turn on the view link").click();
  const link = await page.getByLabel("View link", { exact: true }).inputValue();
  await expectAccessible(page);

  const guest = await new Tab(await pageFor(null)).visit(link);
  await expect(guest.state("first")).toBeVisible();
  await expect(guest.page.getByText("View only").first()).toBeVisible();
  await owner.button("Turn off the view link").click();
  await expect(guest.page.getByText("You no longer have access to this diagram")).toBeVisible();
  await guest.page.reload();
  await expect(guest.page.getByText("This link does not work")).toBeVisible();

  await page.keyboard.press("Escape");
  await owner.button("Rename the diagram").click();
  await page.getByLabel("Title").fill("Even <i>lengths</i>");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Even <i>lengths</i>" })).toBeVisible();
  await page.getByRole("main").getByRole("link", { name: "Diagrams" }).click();
  await expect(page.getByRole("link", { name: "Even <i>lengths</i>" })).toBeVisible();
  await expectAccessible(page);
  await owner.button("Delete the diagram").click();
  await owner.button("Delete").click();
  await expect(page.getByText("No diagrams yet")).toBeVisible();
});

test("a network that swallows WebSockets without refusing them falls back to polling", async ({ server, pageFor }) => {
  const team = await seedTeam(server);
  const page = await pageFor(team.students[0]);
  await page.routeWebSocket(/socket\.io/, () => {});
  await page.goto(team.path);
  const student = new Teammate(page, team, 0);
  await expect(student.surface).toBeVisible({ timeout: 60_000 });
  await student.submit();
  await expectAllWell(server, [student]);
});
