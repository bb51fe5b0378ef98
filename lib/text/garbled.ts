import { CONTINUATION, encodeWindows1252 } from "./windows-1252.ts";

// Two-byte leads are limited to Latin, Greek and Cyrillic, so that honest text such as «CAFÉ» is left alone.
const MISREAD_UTF8 = new RegExp(`Ë[†œ]|Æ’|[Â-ÅÈÎ-Ñ]${CONTINUATION}|[à-ï]${CONTINUATION}{2}|ð${CONTINUATION}{3}`, "g");
const SIGNS = [..."ελΛϵϕ→⟶⇒∅ø∪∨∣⁺∗·₀₁₂₃₄₅₆₇₈₉"];
const OTHER_CODE_PAGES = ["macintosh", "windows-1250", "windows-1251", "windows-1253"];
/** Bytes 128 to 226 of code pages 437 and 850, which TextDecoder lacks. PowerShell's `>` reads a program's output in them. */
const CONSOLE_CODE_PAGES = [
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓ",
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔ",
];
const SHIFT_JIS_SIGNS = Object.entries({ ﾎｵ: "ε", ﾎｻ: "λ" });

let garbledSigns: [garbled: string, sign: string][] | undefined;

function signsInOtherCodePages(): [garbled: string, sign: string][] {
  garbledSigns ??= [
    ...OTHER_CODE_PAGES.flatMap((codePage) => {
      const decoder = new TextDecoder(codePage);
      return SIGNS.map((sign): [string, string] => [decoder.decode(new TextEncoder().encode(sign)), sign]);
    }),
    ...CONSOLE_CODE_PAGES.flatMap((upperHalf) =>
      SIGNS.map((sign): [string, string] => [
        Array.from(new TextEncoder().encode(sign), (byte) => upperHalf[byte - 0x80]).join(""),
        sign,
      ]),
    ),
    ...SHIFT_JIS_SIGNS,
  ];
  return garbledSigns;
}

export interface Repair {
  readonly text: string;
  /** Says what was repaired; empty when the text was sound. */
  readonly warnings: string[];
}

/** Undoes UTF-8 that was opened in a legacy code page and saved again, which turns ε into Îµ. */
export function repairGarbled(garbled: string): Repair {
  if (!/[\u0080-\uffff]{2}/.test(garbled)) return { text: garbled, warnings: [] };
  const repairs = new Map<string, string>();
  const repairOne = (sequence: string): string => {
    const character = new TextDecoder("utf-8", { ignoreBOM: true }).decode(encodeWindows1252(sequence));
    if (character.includes("\ufffd") && sequence !== "ï¿½") return sequence;
    repairs.set(sequence, character);
    return character;
  };
  // Twice, as a file that has been through the mistake once has often been through it again.
  let text = garbled.replace(MISREAD_UTF8, repairOne).replace(MISREAD_UTF8, repairOne);
  for (const [sequence, sign] of signsInOtherCodePages()) {
    if (!text.includes(sequence)) continue;
    repairs.set(sequence, sign);
    text = text.replaceAll(sequence, sign);
  }
  if (repairs.size === 0) return { text, warnings: [] };
  const examples = [...repairs].slice(0, 3).map(([sequence, character]) => `“${sequence}” as “${character}”`);
  return { text, warnings: [`Text garbled by a wrong encoding was repaired: ${examples.join(", ")}.`] };
}
