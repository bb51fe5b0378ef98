import type { Note } from "../types.ts";
import type { Box } from "./plane.ts";
import { printable, setLines, type TextBlock, textWidth, wrap } from "./text.ts";

export interface NoteShape {
  readonly id: string;
  readonly box: Box;
  readonly text: TextBlock;
}

export const NOTE_PADDING = 10;
const NOTE_SIZE = 15;
const NOTE_WIDTH = 220;

export function noteShape({ id, x, y, text: content }: Note): NoteShape {
  const lines = content
    .split(/\r\n?|\n/)
    .flatMap((line) => wrap(printable(line).split(/(?<= )/), NOTE_WIDTH, (piece) => textWidth(piece, NOTE_SIZE)));
  const text = setLines(
    lines.map((line) => [{ text: line, style: "upright" }]),
    NOTE_SIZE,
  );
  const right = x + Math.ceil(text.width) + 2 * NOTE_PADDING;
  return { id, text, box: { left: x, top: y, right, bottom: y + Math.ceil(text.height) + 2 * NOTE_PADDING } };
}
