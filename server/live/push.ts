import type { Edit } from "@/lib/diagram/edits.ts";
import { BATCH_TOO_LARGE, editSchema } from "@/lib/diagram/schema.ts";
import { BATCH_LIMITS } from "@/lib/diagram/size.ts";
import type { Receipt } from "@/lib/live/protocol.ts";
import { paceBulk } from "../bulk-pace";
import { Refusal } from "../refusal";
import { charge } from "./allowances";
import type { Connection } from "./connection";
import { createPacer } from "./pace";
import type { CheckedBatch } from "./room";

interface UncheckedBatch {
  readonly id: string;
  readonly edits: readonly unknown[];
}

/** Each batch is judged alone, so that a bad one does not block those after it. */
export async function push(
  connection: Connection,
  diagramId: string,
  batches: readonly UncheckedBatch[],
): Promise<Receipt[]> {
  const { room, user } = connection.editorSeat(diagramId);
  const editCount = batches.reduce((sum, { edits }) => sum + edits.length, 0);
  if (batches.length > 1 && editCount > BATCH_LIMITS.edits) throw new Refusal("too-large", BATCH_TOO_LARGE);
  await charge("editing", user.id, batches.length * (0.5 + room.weight / 2_000) + editCount / 100);
  await paceBulk(user.id, editCount);
  // Access may have been taken away during the wait.
  connection.editorSeat(diagramId);

  const pace = createPacer();
  const checked: CheckedBatch[] = [];
  const refusals: Receipt[] = [];
  for (const { id, edits: unchecked } of batches) {
    const edits = await checkEdits(unchecked, pace);
    if (typeof edits === "string") refusals.push({ id, refused: edits });
    else checked.push({ id, edits, json: JSON.stringify(edits) });
  }
  await charge("kilobytes", user.id, checked.reduce((sum, { json }) => sum + json.length, 0) / 1024);
  return [...refusals, ...(await room.push({ userId: user.id, socketId: connection.socket.id }, checked))];
}

async function checkEdits(unchecked: readonly unknown[], pace: () => unknown): Promise<Edit[] | string> {
  if (unchecked.length > BATCH_LIMITS.edits) return BATCH_TOO_LARGE;
  const edits: Edit[] = [];
  for (const value of unchecked) {
    const result = editSchema.safeParse(value);
    if (!result.success) return result.error.issues[0].message;
    if (edits.push(result.data) % 50 === 0) await pace();
  }
  return edits;
}
