import { repairGarbled } from "./garbled.ts";
import { decodeWindows1252 } from "./windows-1252.ts";

export interface DecodedText {
  /** In NFC, with `\n` for every line ending and no byte-order mark. A binary file may leave NULs in it. */
  readonly text: string;
  /** Every guess and repair that was made, as sentences. */
  readonly warnings: string[];
}

/** Code pages that hold ε, λ or →. One is believed when it makes such a sign stand apart from any word. */
const CODE_PAGES_WITH_SIGNS = ["gbk", "shift_jis", "euc-kr", "big5", "windows-1253"];
const LONE_SIGN = /(?<!\p{L})[ελΛ](?!\p{L})|→/u;

/**
 * Turns a file's bytes into text, never failing: by its byte-order mark, else as UTF-16 or UTF-8 if it is that, else in
 * the `codePage` given or declared, else in a guessed one, with a warning.
 */
export function decodeText(bytes: Uint8Array, codePage?: string): DecodedText {
  const decoded = decodeBytes(bytes, codePage);
  const cleaned = cleanText(decoded.text);
  return { text: cleaned.text, warnings: [...decoded.warnings, ...cleaned.warnings] };
}

/** No language has such a run, and normalizing one takes time quadratic in its length. */
export const PILE_OF_ACCENTS = /(?<!\p{M})\p{M}{256}/u;

/** Does for pasted text what `decodeText` does for a file. */
export function cleanText(raw: string): DecodedText {
  const { text, warnings } = repairGarbled(raw);
  const withoutMarks = text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
  // Old DOS editors end a file with Ctrl-Z.
  const whole = withoutMarks.endsWith("\u001a") ? withoutMarks.slice(0, -1) : withoutMarks;
  return { text: PILE_OF_ACCENTS.test(whole) ? whole : whole.normalize("NFC"), warnings };
}

function decodeBytes(bytes: Uint8Array, codePage: string | undefined): DecodedText {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), warnings: [] };

  for (const encoding of ["utf-8", codePage, declaredEncodingOf(bytes)]) {
    const text = encoding === undefined ? null : decodeStrictly(bytes, encoding);
    if (text !== null) return { text, warnings: [] };
  }
  for (const encoding of CODE_PAGES_WITH_SIGNS) {
    const text = decodeStrictly(bytes, encoding);
    if (text !== null && LONE_SIGN.test(text)) return guessed(text, encoding);
  }
  return guessed(decodeWindows1252(bytes), "windows-1252");
}

function guessed(text: string, encoding: string): DecodedText {
  const doubtful = [...new Set(text.match(/[^\0-\x7f]/gu))].slice(0, 8).join(" ");
  const warning = `The file is not UTF-8, so its encoding was taken to be ${encoding}. Check these characters: ${doubtful}`;
  return { text, warnings: [warning] };
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | null {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.encoding === "windows-1252" ? decodeWindows1252(bytes) : decoder.decode(bytes);
  } catch {
    return null;
  }
}

function wideEncodingOf(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows itself by the zero byte beside each ASCII character.
  const sample = bytes.subarray(0, 512);
  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= sample.length / 4 || Math.min(even, odd) > sample.length / 16) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

function declaredEncodingOf(bytes: Uint8Array): string | undefined {
  const opening = decodeWindows1252(bytes.subarray(0, 200));
  return /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(opening)?.[1];
}
