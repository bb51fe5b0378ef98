/** Something that whoever runs the server can put right. It is printed as it stands, with no stack trace. */
export class OperatorError extends Error {
  override readonly name = "OperatorError";
}

/** The `code` of a system or PostgreSQL error. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

export function errorMessage(error: unknown): string {
  // A refused connection to a name with several addresses has a code but an empty message.
  return error instanceof Error ? error.message || (errorCode(error) ?? error.name) : String(error);
}
