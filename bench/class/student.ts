import { randomUUID } from "node:crypto";
import type { SocketTransport } from "@/components/live/socket-transport";
import type { Edit } from "@/lib/diagram/edits.ts";
import { ACTIVITY_GAP_MILLISECONDS } from "@/lib/live/protocol.ts";
import { Tally } from "./measures";
import { GROUP_SIZE, type Place, RIGHT_ANSWER, WRONG_ANSWER } from "./seed-class";
import { insist, openTab } from "./tab";

/** What the students of one server have in common. */
export class Hall {
  tally = new Tally();
  /** Edits that some teammate has yet to see. */
  readonly travelling = new Map<string, { author: Student; sentAt: number; unseenBy: number; tally: Tally }>();
  /** By submission id. */
  readonly expectedVerdicts = new Map<string, string>();
  ungraded = 0;

  constructor(readonly origin: string) {}
}

/** Sends and fetches what the work page does, without drawing anything. */
export class Student {
  cursorGap = ACTIVITY_GAP_MILLISECONDS;
  private turn = 0;
  private readonly awaitedGrades = new Map<string, number>();

  private constructor(
    private readonly hall: Hall,
    private readonly place: Place,
    private readonly tab: SocketTransport,
  ) {}

  static async join(hall: Hall, place: Place, cookie: string): Promise<Student> {
    const tab = await openTab(hall.origin, cookie);
    const student = new Student(hall, place, tab);
    tab.on("entries", ({ entries }) => {
      for (const { id } of entries) student.see(id);
    });
    tab.on("pace", ({ milliseconds }) => {
      student.cursorGap = milliseconds;
    });
    await insist(tab, "open", { diagramId: place.diagramId, userId: place.userId, pending: [] });
    return student;
  }

  /** As components/classroom/work/use-work-status.ts does: every member asks again on each announcement. */
  async watchStatus(courseId: string): Promise<void> {
    this.tab.on("changed", () => void this.refreshStatus());
    await insist(this.tab, "watch", { topic: `course:${courseId}` });
    await insist(this.tab, "watch", { topic: `workspace:${this.place.workspaceId}` });
    await this.refreshStatus();
  }

  async edit(): Promise<void> {
    const { travelling, tally } = this.hall;
    const batch = { id: randomUUID(), edits: [this.nextEdit()] };
    travelling.set(batch.id, { author: this, sentAt: performance.now(), unseenBy: GROUP_SIZE - 1, tally });
    const reply = await this.tab.request("push", { diagramId: this.place.diagramId, batches: [batch] });
    if (!reply.ok) tally.errors.push(`edit: ${reply.error}`);
  }

  moveCursor(): void {
    const cursor = { x: Math.random() * 800, y: Math.random() * 600 };
    const activity = { cursor, selection: [], dragging: [], view: { x: 400, y: 300, zoom: 1 } };
    this.tab.send("activity", { diagramId: this.place.diagramId, activity });
  }

  async submit(isRight: boolean): Promise<void> {
    const { hall } = this;
    const drawing = isRight ? RIGHT_ANSWER : WRONG_ANSWER;
    // Equal answers from one group would be taken for one press.
    const answer = { ...drawing, states: drawing.states.map((state) => ({ ...state, x: Math.random() * 800 })) };
    const { workspaceId } = this.place;
    const sentAt = performance.now();
    hall.ungraded++;
    const reply = await this.tab.request("submit", { workspaceId, requestId: randomUUID(), answer });
    const submissionId = reply.ok && reply.value.submissionId;
    if (!submissionId) return void hall.tally.errors.push(`submit: ${JSON.stringify(reply)}`);
    hall.expectedVerdicts.set(submissionId, isRight ? "correct" : "incorrect");
    this.awaitedGrades.set(submissionId, sentAt);
    await this.refreshStatus();
  }

  leave(): void {
    this.tab.socket.disconnect();
  }

  private nextEdit(): Edit {
    const { states, alphabet } = RIGHT_ANSWER;
    const [from, to] = [0, 1].map(() => states[Math.floor(Math.random() * states.length)].id);
    const arrow = { from, read: alphabet[0], to };
    const edits: Edit[] = [
      { kind: "move-state", id: from, x: Math.random() * 800, y: Math.random() * 600 },
      { kind: "add-transition", ...arrow },
      { kind: "set-accepting", id: from, accepting: Math.random() < 0.5 },
      { kind: "remove-transition", ...arrow },
    ];
    return edits[this.turn++ % edits.length];
  }

  private see(batchId: string): void {
    const edit = this.hall.travelling.get(batchId);
    if (!edit || edit.author === this) return;
    edit.tally.edits.push(performance.now() - edit.sentAt);
    if (--edit.unseenBy === 0) this.hall.travelling.delete(batchId);
  }

  private async refreshStatus(): Promise<void> {
    const { hall } = this;
    const reply = await this.tab.request("work-status", { workspaceId: this.place.workspaceId });
    if (!reply.ok) return void hall.tally.errors.push(`status: ${reply.error}`);
    for (const { id, isGraded } of reply.value.attempts) {
      const sentAt = this.awaitedGrades.get(id);
      if (sentAt === undefined || !isGraded) continue;
      this.awaitedGrades.delete(id);
      hall.tally.grades.push(performance.now() - sentAt);
      hall.ungraded--;
    }
  }
}
