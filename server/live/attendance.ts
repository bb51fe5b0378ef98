import type { Attendee } from "@/lib/live/protocol.ts";

export type Roll = readonly (readonly [diagramId: string, attendees: readonly Attendee[]])[];

/** Who has which diagram open: first-hand for this server, and as last heard for the others. */
export class Attendance {
  private readonly here = new Map<string, readonly Attendee[]>();
  private readonly elsewhere = new Map<string, Map<string, readonly Attendee[]>>();

  constructor(private readonly onChange: (diagramId: string, isHere: boolean) => void) {}

  of(diagramId: string): Attendee[] {
    return [this.here, ...this.elsewhere.values()].flatMap((server) => server.get(diagramId) ?? []);
  }

  /** Each person once. */
  peopleIn(diagramId: string): Omit<Attendee, "id">[] {
    const people = this.of(diagramId).map(({ userId, name, isStaff }) => [userId, { userId, name, isStaff }] as const);
    return [...new Map(people).values()];
  }

  roll(diagramIds: Iterable<string> = this.here.keys()): Roll {
    return Array.from(diagramIds, (id) => [id, this.here.get(id) ?? []]);
  }

  enter(diagramId: string, attendee: Attendee): void {
    this.here.set(diagramId, [...(this.here.get(diagramId) ?? []), attendee]);
    this.onChange(diagramId, true);
  }

  leave(diagramId: string, peerId: string): void {
    const rest = this.here.get(diagramId)?.filter(({ id }) => id !== peerId) ?? [];
    if (rest.length > 0) this.here.set(diagramId, rest);
    else this.here.delete(diagramId);
    this.onChange(diagramId, true);
  }

  /** A whole roll replaces all that was known of that server. */
  hear(serverId: string, roll: Roll, isWhole: boolean): void {
    const before = this.elsewhere.get(serverId) ?? new Map<string, readonly Attendee[]>();
    const after = new Map(isWhole ? roll : [...before, ...roll]);
    for (const [id, attendees] of after) if (attendees.length === 0) after.delete(id);
    if (after.size > 0) this.elsewhere.set(serverId, after);
    else this.elsewhere.delete(serverId);
    for (const id of new Set([...before.keys(), ...after.keys()])) {
      const [old, now] = [before.get(id), after.get(id)];
      if (old !== now && JSON.stringify(old) !== JSON.stringify(now)) this.onChange(id, false);
    }
  }
}
