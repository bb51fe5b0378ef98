import { newId } from "@/lib/diagram/ids.ts";
import { storableText } from "@/lib/diagram/schema.ts";
import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { type DiagramAccess, loadDiagram, type Viewer } from "../classroom/access";
import { toJson } from "../database/json";
import { limitRate } from "../rate-limits";
import { Refusal } from "../refusal";
import { database, runtime } from "../runtime";
import { diagramGone, readDiagrams } from "./store";

/** Diagrams outside any assignment. Each has one owner, who may hand out a link to view it and a link to edit it. */

const MOST_DIAGRAMS = 500;
const PAGE_SIZE = 24;
const LARGEST_PREVIEW = { states: 40, transitions: 200 };
const CREATING = { name: "new-diagram", points: 30, seconds: 60, message: "Too many new diagrams.", inMemory: true };

const UNTITLED = "Untitled diagram";
export const titleSchema = storableText.trim().max(120, "A title can have at most 120 characters.");

export async function createFreeDiagram(
  user: Viewer,
  title: string,
  diagram: Diagram = EMPTY_DIAGRAM,
): Promise<string> {
  await limitRate(CREATING, user.id);
  if ((await database().diagram.count({ where: { ownerId: user.id } })) >= MOST_DIAGRAMS) {
    throw new Refusal("too-large", `You can keep at most ${MOST_DIAGRAMS} diagrams. Delete one to make another.`);
  }
  const data = { ownerId: user.id, title: title || UNTITLED, snapshot: toJson(diagram) };
  return (await database().diagram.create({ data, select: { id: true } })).id;
}

export async function loadOwnDiagram(user: Viewer, id: string): Promise<DiagramAccess> {
  const access = await loadDiagram(user, id);
  if (!access.isOwner) throw diagramGone();
  return access;
}

export async function loadSharedDiagram(
  user: Viewer | null,
  token: string,
): Promise<DiagramAccess & { isEditLink: boolean }> {
  const link = /^[\w-]+$/.test(token) ? await database().shareLink.findUnique({ where: { token } }) : null;
  if (!link) throw diagramGone();
  return { ...(await loadDiagram(user, link.diagramId, token)), isEditLink: link.canEdit };
}

export async function readTitle({ diagramId }: DiagramAccess): Promise<string> {
  const row = await database().diagram.findUnique({ where: { id: diagramId }, select: { title: true } });
  if (!row) throw diagramGone();
  return row.title;
}

export async function readShareLinks({ diagramId }: DiagramAccess): Promise<{ token: string; canEdit: boolean }[]> {
  return database().shareLink.findMany({ where: { diagramId }, select: { token: true, canEdit: true } });
}

/** The most recently edited first. `page` counts from 1. */
export async function listFreeDiagrams(user: Viewer, wantedPage: number) {
  const where = { ownerId: user.id };
  const pages = Math.max(1, Math.ceil((await database().diagram.count({ where })) / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, wantedPage));
  const rows = await database().diagram.findMany({
    where,
    orderBy: [{ updatedAt: "desc" }, { id: "desc" }],
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
    select: { id: true, title: true, updatedAt: true, shareLinks: { select: { canEdit: true } } },
  });
  const contents = await readDiagrams(rows.map(({ id }) => id));
  const diagrams = rows.map(({ shareLinks, ...row }) => {
    const diagram = contents.get(row.id) ?? EMPTY_DIAGRAM;
    const { states, transitions } = diagram;
    const fits = states.length <= LARGEST_PREVIEW.states && transitions.length <= LARGEST_PREVIEW.transitions;
    const preview = fits ? { ...diagram, notes: [], fields: [] } : null;
    return { ...row, isShared: shareLinks.length > 0, stateCount: states.length, preview };
  });
  return { diagrams, page, pages };
}

export async function renameFreeDiagram({ diagramId }: DiagramAccess, title: string): Promise<void> {
  await database().diagram.updateMany({ where: { id: diagramId }, data: { title: title || UNTITLED } });
}

export async function deleteFreeDiagram({ diagramId }: DiagramAccess): Promise<void> {
  await database().diagram.deleteMany({ where: { id: diagramId } });
  runtime().live.recheckDiagram(diagramId);
}

/** Turning a link off and on again makes a new one: whoever has the old one stays shut out. */
export async function setShareLink({ diagramId }: DiagramAccess, canEdit: boolean, isOn: boolean): Promise<void> {
  const link = { diagramId, canEdit };
  if (!isOn) {
    await database().shareLink.deleteMany({ where: link });
    runtime().live.recheckDiagram(diagramId);
  } else if ((await database().shareLink.count({ where: link })) === 0) {
    await database().shareLink.create({ data: { ...link, token: newId() + newId() } });
  }
}
