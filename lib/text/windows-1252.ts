// Some releases of Node decode this code page as Latin-1, so the 32 places where they differ are spelled out.
const FROM_0X80 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

export function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\u0080-\u009f]/g, (control) => FROM_0X80[control.charCodeAt(0) - 0x80]);
}

/** The bytes behind text that was decoded as Windows-1252 or Latin-1. */
export function encodeWindows1252(text: string): Uint8Array {
  return Uint8Array.from(text, (character) =>
    FROM_0X80.includes(character) ? 0x80 + FROM_0X80.indexOf(character) : character.charCodeAt(0),
  );
}

/** A pattern for what the continuation bytes of UTF-8 look like in Windows-1252 or Latin-1. */
export const CONTINUATION = `[\\u0080-\\u00bf${FROM_0X80}]`;
