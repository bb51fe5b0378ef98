import type { StudentDetails } from "./entry.ts";
import { exactKeys, LOOSE_KEYS, StudentIndex } from "./identity.ts";

export interface MergeSuggestion<Student> {
  place: Student;
  joined: Student;
  /** They share a whole address or username, not only a name. */
  sameLogin: boolean;
}

/**
 * Pairs unclaimed roster places with students who joined by code and look like the same person. What a student typed
 * proves nothing, so this is only a suggestion for staff; and where two students fit one place there is none.
 */
export function suggestMerges<Student extends StudentDetails>(
  places: readonly Student[],
  joiners: readonly Student[],
): MergeSuggestion<Student>[] {
  const suggestions: MergeSuggestion<Student>[] = [];
  const [freePlaces, freeJoiners] = [new Set(places), new Set(joiners)];
  for (const keysOf of [exactKeys, ...LOOSE_KEYS]) {
    const placeIndex = new StudentIndex(keysOf, freePlaces);
    const joinerIndex = new StudentIndex(keysOf, freeJoiners);
    for (const joined of [...freeJoiners]) {
      const [place, ...others] = placeIndex.find(joined);
      if (!place || others.length > 0 || joinerIndex.find(place).length > 1) continue;
      suggestions.push({ place, joined, sameLogin: keysOf === exactKeys });
      freePlaces.delete(place);
      freeJoiners.delete(joined);
    }
  }
  return suggestions;
}
