import { styleText } from "node:util";

export const EXIT = { success: 0, negative: 1, refused: 2 } as const;

/** The worst outcome among the inputs decides. Nothing calls `process.exit`, which would cut a pipe's output short. */
export function raiseExitStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

/** JSON in which a BigInt is a number with all its digits. */
function toJson(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  return Array.isArray(value) && typeof value[0] === "bigint" ? `[${value.join(",")}]` : JSON.stringify(value);
}

export function printJson(record: object): void {
  const fields = Object.entries(record).filter(([, value]) => value !== undefined);
  const json = fields.map(([key, value]) => `${JSON.stringify(key)}:${toJson(value)}`).join(",");
  // Some languages' ways of splitting lines also split at these.
  process.stdout.write(`{${json.replace(/[\u0085\u2028\u2029]/g, escaped)}}\n`);
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

type Style = "bold" | "dim" | "green" | "red" | "yellow";

/** Shows control characters instead of letting a student's file send them to the terminal. */
function styled(text: string, style: Style | undefined, stream: NodeJS.WriteStream): string {
  const safe = text.replace(/\p{Cc}/gu, escaped);
  return style && stream.isTTY && stream.hasColors() ? styleText(style, safe) : safe;
}

export function printLine(text = "", style?: Style): void {
  process.stdout.write(`${styled(text, style, process.stdout)}\n`);
}

export function printWarnings(file: string, warnings: readonly string[]): void {
  for (const warning of warnings)
    process.stderr.write(`${styled(`${file}: note: ${warning}`, "yellow", process.stderr)}\n`);
}

export function printAside(text: string, style?: Style): void {
  process.stderr.write(`${styled(text, style, process.stderr)}\n`);
}

/** Reports an input that cannot be used: as its JSON line, or on standard error. */
export function refuse(record: { file: string; error: string }, json: boolean | undefined): void {
  raiseExitStatus(EXIT.refused);
  if (json) printJson(record);
  else printAside(`${record.file}: ${record.error}`, "red");
}

export function showWord(word: string): string {
  return word === "" ? "ε (the empty word)" : `“${word}”`;
}
