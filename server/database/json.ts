import type { Prisma } from "./generated/client";

/** Prisma's JSON type does not admit interfaces or readonly arrays, though it stores them as they are. */
export function toJson(value: object): Prisma.InputJsonValue {
  return value as Prisma.InputJsonValue;
}

/** For columns that only hold values checked on the way in. */
export function fromJson<Value>(stored: Prisma.JsonValue): Value {
  return stored as Value;
}
