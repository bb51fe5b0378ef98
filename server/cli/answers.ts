import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { contentOf, describeError } from "./inputs";

/** One file to grade. It is read only when its turn comes, and `read` throws if it cannot be. */
export interface Answer {
  readonly file: string;
  read(): Uint8Array | string;
}

const CLUTTER = /^(?:\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i;

/** What operating systems and editors leave among people's files. */
export function isClutter(name: string): boolean {
  return name !== "." && name !== ".." && CLUTTER.test(name);
}

export function unreadable(file: string, reason: string): Answer {
  return {
    file,
    read() {
      throw new Error(reason);
    },
  };
}

/** The files that an argument stands for: itself, or all that are in a folder or ZIP, by name. Always at least one. */
export async function listAnswers(path: string): Promise<Answer[]> {
  try {
    if (!path.startsWith("re:") && statSync(path, { throwIfNoEntry: false })?.isDirectory())
      return await listFolder(path);
    const content = contentOf(path);
    if (typeof content !== "string" && isZip(content)) return (await import("./zip")).listZip(path, content);
    return [{ file: path, read: () => content }];
  } catch (error) {
    return [unreadable(path, describeError(error))];
  }
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

async function listFolder(folder: string): Promise<Answer[]> {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isClutter(name));
  const listed: Answer[][] = [];
  for (const entry of entries.sort((left, right) => (left.name < right.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    // A link to a folder could lead round in a circle, and reading a pipe could wait for ever.
    const isReadable = entry.isDirectory() || statSync(path, { throwIfNoEntry: false })?.isFile();
    listed.push(isReadable ? await listAnswers(path) : [unreadable(path, "This is not an ordinary file.")]);
  }
  return listed.length > 0 ? listed.flat() : [unreadable(folder, "This folder is empty.")];
}

/** The student's name as Moodle puts it on a folder, or as Canvas puts it on a file; else "". */
export function studentOf(file: string): string {
  const moodle = /([^/\\]+)_\d+_assignsubmission_/.exec(file);
  const canvas = /(?:^|[/\\])([^/\\_]+)_(?:LATE_)?\d+_\d+_[^/\\]/.exec(file);
  return (moodle ?? canvas)?.[1] ?? "";
}
