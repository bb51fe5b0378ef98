import type { Dfa } from "../automata/machine.ts";

const LANES = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d];

/** A 96-bit fingerprint for grouping equal things. It is not cryptographic, and no grade depends on it. */
export function digest(...parts: readonly (string | ArrayLike<number>)[]): string {
  const lanes = Int32Array.from(LANES);
  const absorb = (value: number): void => {
    for (let lane = 0; lane < lanes.length; lane++) {
      const mixed = Math.imul(lanes[lane] ^ value, LANES[lane]);
      lanes[lane] = (mixed ^ (mixed >>> 15)) + lanes[(lane + 1) % lanes.length];
    }
  };
  for (const part of parts) {
    for (let at = 0; at < part.length; at++) absorb(typeof part === "string" ? part.charCodeAt(at) : part[at]);
    absorb(~part.length);
  }
  return Array.from(lanes, (lane) => (lane >>> 0).toString(36).padStart(7, "0")).join("");
}

/** Equal for equal languages over one alphabet. The DFA must be minimal and in canonical form. */
export function languageDigest({ alphabet, accepting, next }: Dfa): string {
  return digest(alphabet.join(""), accepting, next);
}
