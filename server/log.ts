import { type DestinationStream, type Logger, pino } from "pino";
import { errorCode } from "./operator-error";

const SECRET_FIELDS = ["password", "passwordHash", "token", "secret", "cookie", "authorization"];

/** JSON lines on standard output. */
export function createLog(level: string, destination?: DestinationStream): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError, error: describeError },
      redact: SECRET_FIELDS.flatMap((field) => [field, `*.${field}`, `*.headers.${field}`]),
    },
    destination,
  );
}

/** Takes only known fields: libraries hang whole clients and rows, with their passwords, on their errors. */
function describeError(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return String(error);
  const frames = error.stack?.split("\n").filter((line) => /^\s+at /.test(line));
  // Prisma quotes the whole call, with its values, before its last line.
  const message = error.name.startsWith("PrismaClient") ? error.message.trim().split("\n").at(-1) : error.message;
  return {
    type: error.name,
    code: errorCode(error),
    message: message?.replace(/(:\/\/[^\s:/]*:)\S+@/g, "$1[Redacted]@"),
    stack: frames?.join("\n"),
    cause: error.cause instanceof Error && depth < 3 ? describeError(error.cause, depth + 1) : undefined,
  };
}
