const STATUS = {
  invalid: 400,
  "signed-out": 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "too-large": 413,
  "too-many": 429,
};

/** A request turned down for a reason that the person asking may read. Any other error is logged, not shown. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly status: number;

  constructor(
    readonly kind: keyof typeof STATUS,
    message: string,
  ) {
    super(message);
    this.status = STATUS[kind];
  }
}

/** By name, because Next.js bundles a second copy of the class, which defeats `instanceof`. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === "Refusal";
}
