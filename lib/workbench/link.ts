/** A link is `/workbench#1.DATA.STEP`, where DATA is deflated JSON in base64url. A fragment never reaches a server. */
import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { z } from "zod";
import type { Diagram } from "../diagram/types.ts";
import { LIMITS } from "../limits.ts";
import { type Notation, readNotation } from "../notation.ts";
import type { Outcome } from "../outcome.ts";
import { type Job, jobOf, jobSchema, machineSource } from "./job.ts";

export interface Bookmark {
  readonly job: Job;
  readonly step: number;
  /** Null leaves the choice to whoever opens the link. */
  readonly notation: Notation | null;
}

const FRAGMENT = /^#1\.([\w-]+)\.(\d{1,6})$/;
const DAMAGED = "This link is damaged or incomplete. Ask for it again, and check that all of it was copied.";
const TOO_LARGE = `This link unpacks to more than the limit of ${LIMITS.uploadBytes / 1024 / 1024} MB.`;
/** Deflate expands at most about a thousandfold, so the bound is overshot by a megabyte at worst. */
const CHUNK = 1024;

const contentSchema = z.object({ job: jobSchema, notation: z.unknown().optional() });

export function linkTo({ job, step, notation }: Bookmark): string {
  const packed = deflateSync(strToU8(JSON.stringify({ job, notation })));
  const data = btoa(strFromU8(packed, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `/workbench#1.${data}.${step}`;
}

/** Opens a drawing in the workbench, at the subset construction. */
export function diagramLink(diagram: Diagram, notation: Notation | null = null): string {
  return linkTo({ job: jobOf("subset", machineSource({ ...diagram, notes: [], fields: [] })), step: 0, notation });
}

/** Null if the text outgrows the limit. */
function unpack(data: string): string | null {
  const packed = strToU8(atob(data.replaceAll("-", "+").replaceAll("_", "/")), true);
  const decoder = new TextDecoder();
  let [text, size] = ["", 0];
  const inflate = new Inflate((bytes) => {
    size += bytes.length;
    text += decoder.decode(bytes, { stream: true });
  });
  for (let at = 0; at < packed.length; at += CHUNK) {
    inflate.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
    if (size > LIMITS.uploadBytes) return null;
  }
  return text;
}

/** Other fragments, such as the skip link's, are not ours. */
export function isBookmark(fragment: string): boolean {
  return /^#\d/.test(fragment);
}

export function readLink(fragment: string): Outcome<Bookmark> {
  const parts = FRAGMENT.exec(fragment);
  if (!parts) return { ok: false, error: DAMAGED };
  try {
    const text = unpack(parts[1]);
    if (text === null) return { ok: false, error: TOO_LARGE };
    const content = contentSchema.safeParse(JSON.parse(text));
    if (!content.success) return { ok: false, error: `This link cannot be opened. ${content.error.issues[0].message}` };
    const { job, notation } = content.data;
    return { ok: true, value: { job, step: Number(parts[2]), notation: notation ? readNotation(notation) : null } };
  } catch {
    return { ok: false, error: DAMAGED };
  }
}
