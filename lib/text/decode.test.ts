import { expect, test } from "vitest";
import { cleanText, decodeText } from "./decode.ts";

const bytes = (text: string): Uint8Array => Buffer.from(text, "latin1");

test("Unicode needs no warning, and comes out in NFC with plain line ends", () => {
  const text = "\ufeffZoe\u0308,ε\r\nCAFÉ»\r";
  for (const saved of [
    Buffer.from(text),
    Buffer.from(text, "utf16le"),
    Buffer.from(text.slice(1), "utf16le").swap16(),
  ]) {
    expect(decodeText(saved)).toEqual({ text: "Zoë,ε\nCAFÉ»\n", warnings: [] });
  }
});

test.each([
  ["Zo\xeb \x8a\x80", "Zoë Š€", "windows-1252"],
  ["a,b,\xe5", "a,b,ε", "windows-1253"],
  ["\xa1\xfaq0,\xa6\xc5", "→q0,ε", "gbk"],
  ["\x81\xa8q0,\x83\xc3", "→q0,ε", "shift_jis"],
])("guesses the code page of %j, and says so", (saved, text, encoding) => {
  expect(decodeText(bytes(saved))).toEqual({ text, warnings: [expect.stringContaining(encoding)] });
});

test("a code page that is given or declared is not a guess", () => {
  expect(decodeText(bytes("\xe5"), "windows-1251")).toEqual({ text: "е", warnings: [] });
  expect(decodeText(bytes('<?xml version="1.0" encoding="ISO-8859-1"?>\xe5')).text).toMatch(/å$/);
});

test("garbled text is repaired, and named", () => {
  expect(cleanText("â†’ q0, Îµ, JosÃ©")).toEqual({
    text: "→ q0, ε, José",
    warnings: [expect.stringContaining("“Îµ” as “ε”")],
  });
});
