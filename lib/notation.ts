export const NOTATION_CHOICES = {
  epsilon: ["ε", "λ", "Λ"],
  union: ["|", "+", "∨"],
  deadState: ["dead", "trap", "jail"],
} as const;

/** How a course's textbook writes things. It changes what is shown, never what is stored or accepted. */
export type Notation = { [Key in keyof typeof NOTATION_CHOICES]: (typeof NOTATION_CHOICES)[Key][number] };

export const DEFAULT_NOTATION: Notation = { epsilon: "ε", union: "|", deadState: "dead" };

/** Reads a stored or linked notation, taking the default for whatever is missing or unknown. */
export function readNotation(stored: unknown): Notation {
  const given: Partial<Record<keyof Notation, unknown>> = typeof stored === "object" && stored ? stored : {};
  return {
    epsilon: NOTATION_CHOICES.epsilon.find((sign) => sign === given.epsilon) ?? DEFAULT_NOTATION.epsilon,
    union: NOTATION_CHOICES.union.find((sign) => sign === given.union) ?? DEFAULT_NOTATION.union,
    deadState: NOTATION_CHOICES.deadState.find((word) => word === given.deadState) ?? DEFAULT_NOTATION.deadState,
  };
}

export function showWord(word: string, notation: Notation = DEFAULT_NOTATION): string {
  return word === "" ? notation.epsilon : word;
}
