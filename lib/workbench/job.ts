import { z } from "zod";
import type { ProductRule } from "../automata/product.ts";
import { diagramSchema, idSchema, listOf, storableText } from "../diagram/schema.ts";
import type { Diagram } from "../diagram/types.ts";
import { LIMITS } from "../limits.ts";
import { CONSTRUCTION_IDS, type ConstructionId } from "./catalogue.ts";

export type Source =
  | { readonly type: "machine"; readonly diagram: Diagram }
  | { readonly type: "expression" | "grammar"; readonly text: string }
  /** A machine too large to be a diagram, given as the job that makes it. */
  | { readonly type: "result"; readonly job: Job };

/** A construction and all that it is given. Each construction reads only the settings that it needs. */
export interface Job {
  readonly construction: ConstructionId;
  readonly first: Source;
  readonly second: Source;
  readonly word: string;
  /** Ids: the set whose closure is taken (null for the start state), or the order in which states are removed. */
  readonly states: readonly string[] | null;
  readonly symbol: string | null;
  readonly rule: ProductRule;
}

export const PRODUCT_RULES = [
  "intersection",
  "union",
  "difference",
  "symmetric-difference",
] as const satisfies ProductRule[];
export const LONGEST_WORD = 500;
export const LONGEST_CHAIN = 8;
export const NO_SOURCE: Source = { type: "expression", text: "" };

export function jobOf(construction: ConstructionId, first: Source, settings: Partial<Job> = {}): Job {
  return {
    second: NO_SOURCE,
    word: "",
    states: null,
    symbol: null,
    rule: "intersection",
    ...settings,
    construction,
    first,
  };
}

export function machineSource(diagram: Diagram): Source {
  return { type: "machine", diagram };
}

export function chainLength({ first, second }: Job): number {
  return Math.max(...[first, second].map((source) => (source.type === "result" ? 1 + chainLength(source.job) : 0)));
}

function schemaOf(depth: number): z.ZodType<Job> {
  const plain = [
    z.object({ type: z.literal("machine"), diagram: diagramSchema }),
    z.object({ type: z.enum(["expression", "grammar"]), text: storableText.max(LIMITS.diagramTextLength) }),
  ] as const;
  const source: z.ZodType<Source> =
    depth === 0
      ? z.discriminatedUnion("type", plain)
      : z.discriminatedUnion("type", [...plain, z.object({ type: z.literal("result"), job: schemaOf(depth - 1) })]);
  return z.object({
    construction: z.enum(CONSTRUCTION_IDS),
    first: source,
    second: source,
    word: storableText.max(2 * LONGEST_WORD),
    states: listOf(idSchema, LIMITS.states, "Too many states are chosen.").nullable(),
    symbol: storableText.max(2).nullable(),
    rule: z.enum(PRODUCT_RULES),
  });
}

export const jobSchema = schemaOf(LONGEST_CHAIN);
