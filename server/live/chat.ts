import type { ChatMessage } from "@/lib/live/protocol.ts";
import type { DiagramAccess, Viewer } from "../classroom/access";
import { Refusal } from "../refusal";
import { database, runtime } from "../runtime";
import { FORMER_MEMBER } from "./log";

const SHOWN_MESSAGES = 300;

export async function readChat({ diagramId }: DiagramAccess): Promise<ChatMessage[]> {
  const { rows } = await runtime().pool.query<ChatMessage>(
    `SELECT m.id, m."authorId" AS "userId", coalesce(u.name, $2) AS name, m.text,
       (extract(epoch FROM m."createdAt") * 1000)::float8 AS at,
       EXISTS (SELECT FROM "Workspace" w
               JOIN "Problem" p ON p.id = w."problemId"
               JOIN "Assignment" a ON a.id = p."assignmentId"
               JOIN "Enrollment" e ON e."courseId" = a."courseId"
               WHERE w."diagramId" = $1 AND e."userId" = m."authorId" AND e.role <> 'student') AS "isStaff"
     FROM "ChatMessage" m LEFT JOIN "User" u ON u.id = m."authorId"
     WHERE m."diagramId" = $1 ORDER BY m."createdAt" DESC LIMIT $3`,
    [diagramId, FORMER_MEMBER, SHOWN_MESSAGES],
  );
  return rows.reverse();
}

/** The sender chooses the id, so that sending again after a lost answer does not say it twice. */
export async function storeMessage(
  access: DiagramAccess,
  user: Viewer,
  id: string,
  text: string,
): Promise<ChatMessage> {
  const identity = { id, diagramId: access.diagramId, authorId: user.id };
  await database().chatMessage.createMany({ data: { ...identity, text }, skipDuplicates: true });
  const row = await database().chatMessage.findFirst({ where: identity });
  if (!row) throw new Refusal("conflict", "That message's id is already in use.");
  return { id, userId: user.id, name: user.name, isStaff: access.isStaff, text: row.text, at: row.createdAt.getTime() };
}
