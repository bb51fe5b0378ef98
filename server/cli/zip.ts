import { crc32 } from "node:zlib";
import { type UnzipFileInfo, unzipSync } from "fflate";
import { LIMITS } from "@/lib/limits";
import { type Answer, isClutter, isZip, unreadable } from "./answers";

const OFFICE_PARTS = ["[Content_Types].xml", "META-INF/manifest.xml"];
const DIRECTORY_RECORD = { signature: "PK\x01\x02", checksumAt: 16 };
const WAY_ROUND = "Unpack it and grade the folder instead.";

interface Allowance {
  files: number;
  bytes: number;
}

/** The files in a ZIP, unpacked in memory only. A student's own ZIP inside it is opened too, within the same limits. */
export function listZip(path: string, archive: Uint8Array): Answer[] {
  return listWithin(path, archive, { files: LIMITS.zipFiles, bytes: LIMITS.zipUnpackedBytes }, true);
}

function listWithin(path: string, archive: Uint8Array, left: Allowance, isOutermost: boolean): Answer[] {
  const directory = directoryOf(archive);
  if (!directory) return [unreadable(path, "This ZIP is damaged or incomplete.")];
  if (directory.some(({ name }) => OFFICE_PARTS.includes(name))) return [{ file: path, read: () => archive }];
  const entries = directory
    .map((entry, index) => ({ ...entry, index }))
    .filter(({ name }) => !/[/\\]$/.test(name) && !name.split(/[/\\]/).some(isClutter))
    .sort((one, other) => (one.name < other.name ? -1 : 1));
  if (entries.length === 0) return [unreadable(path, "This ZIP is empty.")];

  const bytes = entries.reduce((sum, { size, originalSize }) => sum + Math.max(size, originalSize), 0);
  if (entries.length > left.files) {
    return [unreadable(path, `A ZIP can hold at most ${LIMITS.zipFiles.toLocaleString("en-US")} files. ${WAY_ROUND}`)];
  }
  if (bytes > left.bytes) {
    return [unreadable(path, `A ZIP can unpack to at most ${LIMITS.zipUnpackedBytes / 1024 / 1024} MB. ${WAY_ROUND}`)];
  }
  left.files -= entries.length;
  left.bytes -= bytes;

  const checksums = checksumsIn(archive);
  return entries.flatMap(({ name, index }) => {
    const file = `${path}/${name}`;
    const content = extract(archive, index);
    if (!content || !checksums.has(crc32(content))) {
      return [unreadable(file, "This file cannot be unpacked: it is damaged, or has a password.")];
    }
    return isOutermost && isZip(content) ? listWithin(file, content, left, false) : [{ file, read: () => content }];
  });
}

function directoryOf(archive: Uint8Array): UnzipFileInfo[] | null {
  const entries: UnzipFileInfo[] = [];
  try {
    unzipSync(archive, {
      filter(entry) {
        entries.push(entry);
        return false;
      },
    });
    return entries;
  } catch {
    return null;
  }
}

/** fflate neither checks nor tells them, and one changed letter can make another machine. */
function checksumsIn(archive: Uint8Array): Set<number> {
  const bytes = Buffer.from(archive.buffer, archive.byteOffset, archive.length);
  const checksums = new Set<number>();
  const { signature, checksumAt } = DIRECTORY_RECORD;
  for (let at = bytes.indexOf(signature); at >= 0; at = bytes.indexOf(signature, at + 1)) {
    if (at + checksumAt + 4 <= bytes.length) checksums.add(bytes.readUInt32LE(at + checksumAt));
  }
  return checksums;
}

/** One at a time and by position, so that a damaged entry or a repeated name costs no other student their row. */
function extract(archive: Uint8Array, index: number): Uint8Array | undefined {
  let position = 0;
  try {
    return Object.values(unzipSync(archive, { filter: () => position++ === index }))[0];
  } catch {
    return undefined;
  }
}
