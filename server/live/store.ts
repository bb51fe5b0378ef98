import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { Refusal } from "../refusal";
import { database, runtime } from "../runtime";
import { FORMER_MEMBER, readLogPage, readOrigin, readTails, replay } from "./log";

/** Stored diagrams, for the rest of the server. Callers authorize first. */

export function diagramGone(): Refusal {
  return new Refusal("not-found", "That diagram does not exist, or you no longer have access to it.");
}

/** With every acknowledged edit, whichever server took it. Ids that do not exist are left out. */
export async function readDiagrams(ids: readonly string[]): Promise<Map<string, Diagram>> {
  const diagrams = new Map<string, Diagram>();
  for (const { id, snapshot, entries } of await readTails(ids, -1)) {
    diagrams.set(id, await replay(snapshot ?? EMPTY_DIAGRAM, entries));
  }
  return diagrams;
}

export async function readDiagram(id: string): Promise<Diagram> {
  const diagram = (await readDiagrams([id])).get(id);
  if (!diagram) throw diagramGone();
  return diagram;
}

/** With the edits that had been stored by that time. */
export async function readDiagramAt(id: string, time: Date): Promise<Diagram> {
  const [tail] = await readTails([id], -1);
  if (!tail?.snapshot) throw diagramGone();
  const last = await database().editBatch.findFirst({
    where: { diagramId: id, seq: { lte: tail.head }, createdAt: { lte: time } },
    orderBy: { seq: "desc" },
    select: { seq: true },
  });
  const target = last?.seq ?? 0;
  const upToTarget = <Item extends { seq: number }>(items: readonly Item[]): Item[] =>
    items.filter(({ seq }) => seq <= target);
  if (target >= tail.snapshotSeq) return replay(tail.snapshot, upToTarget(tail.entries));

  let diagram = await readOrigin(id);
  for (let reached = 0; reached < target; ) {
    const page = upToTarget(await readLogPage(id, reached));
    if (page.length === 0) throw diagramGone();
    diagram = await replay(diagram, page);
    reached = page[page.length - 1].seq;
  }
  return diagram;
}

export interface EditShare {
  readonly userId: string | null;
  readonly name: string;
  /** Gestures: a paste of ten states counts once. */
  readonly edits: number;
  /** Of the diagram's gestures, from 0 to 1. */
  readonly share: number;
  readonly lastEditAt: Date;
}

/** Who made each diagram, the busiest first. Every id asked for is in the answer. */
export async function editShares(ids: readonly string[]): Promise<Map<string, EditShare[]>> {
  const { rows } = await runtime().pool.query<EditShare & { diagramId: string }>(
    `SELECT "diagramId", "userId", coalesce(u.name, $2) AS name, edits, "lastEditAt",
       edits::float8 / sum(edits) OVER (PARTITION BY "diagramId") AS share
     FROM (SELECT "diagramId", "authorId" AS "userId", count(*)::int AS edits, max("createdAt") AS "lastEditAt"
           FROM "EditBatch" WHERE "diagramId" = ANY($1) AND seq > 0 GROUP BY 1, 2) counts
     LEFT JOIN "User" u ON u.id = "userId" ORDER BY edits DESC, name`,
    [ids, FORMER_MEMBER],
  );
  const shares = new Map(ids.map((id): [string, EditShare[]] => [id, []]));
  for (const { diagramId, ...share } of rows) shares.get(diagramId)?.push(share);
  return shares;
}
