import type { Dfa } from "../automata/machine.ts";
import { toArrowTable } from "./arrow-table.ts";
import type { Misconception } from "./grade.ts";
import { Matching, UNMATCHED } from "./matching.ts";

/** The states that a DFA with the key's language could do without. It is minimal with or without its dead state. */
export function findSurplusStates(answer: Dfa, key: Dfa): Misconception[] {
  const table = toArrowTable(answer);
  const matching = new Matching(table, key);
  matching.extend(table.startCell);
  const firstFor = new Map<number, string>();
  return answer.states.flatMap(({ id, name }, state): Misconception[] => {
    const place = { states: [id], arrows: [], fields: [], hint: `Look again at whether you need ${name}.` };
    const standsFor = matching.standsFor[state];
    if (standsFor === UNMATCHED) {
      return [{ kind: "unreachable-state", ...place, fix: `No word reaches ${name}: remove it.` }];
    }
    const twin = firstFor.get(standsFor);
    if (twin !== undefined) {
      return [{ kind: "not-merged", ...place, fix: `No word tells ${name} from ${twin}: merge them.` }];
    }
    firstFor.set(standsFor, name);
    return [];
  });
}
