import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

/** This file and every bundle in dist/ sit one folder below the root. Not for code that Next.js bundles. */
export const packageRoot: string = dirname(dirname(fileURLToPath(import.meta.url)));
