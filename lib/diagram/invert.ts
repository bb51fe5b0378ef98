import { applyBatch } from "./apply.ts";
import { diffDiagrams, everyChange } from "./diff.ts";
import type { Edit } from "./edits.ts";
import { indexBy, pairKey, transitionKey } from "./keys.ts";
import { seriesOf } from "./state-names.ts";
import type { Diagram } from "./types.ts";

/** A gesture, as the diagram just before it and just after. */
export interface Step {
  readonly before: Diagram;
  readonly after: Diagram;
}

/**
 * The batch that takes a gesture back from the diagram as it is now. A field that someone has changed since is left
 * alone, and so is a state that someone has since named, marked or drawn an arrow to.
 */
export function invertStep({ before, after }: Step, current: Diagram): Edit[] {
  const left = fieldReader(after);
  const found = fieldReader(current);
  const builtOn = statesBuiltOn(after, current);
  const edits = everyChange(after, before).filter((edit) =>
    edit.kind === "remove-state" ? !builtOn.has(edit.id) : left(edit) === found(edit),
  );
  return diffDiagrams(current, applyBatch(current, edits));
}

function statesBuiltOn(after: Diagram, current: Diagram): Set<string> {
  const ids = new Set<string>();
  if (current.start !== null && current.start !== after.start) ids.add(current.start);
  const accepting = new Set(after.accepting);
  for (const id of current.accepting) if (!accepting.has(id)) ids.add(id);
  const arrows = new Set(after.transitions.map(transitionKey));
  for (const arrow of current.transitions) if (!arrows.has(transitionKey(arrow))) ids.add(arrow.from).add(arrow.to);
  const states = indexBy(after.states, (state) => state.id);
  for (const { id, name } of current.states) {
    const old = states.get(id)?.name ?? name;
    // A q3 that became q4 lost a race for the name: nobody renamed it.
    if (old !== name && (seriesOf(old) === null || seriesOf(old) !== seriesOf(name))) ids.add(id);
  }
  return ids;
}

/** Reads the value that an edit would overwrite. Edits that only add to a set or take from it overwrite nothing. */
function fieldReader(diagram: Diagram): (edit: Edit) => unknown {
  const states = indexBy(diagram.states, (state) => state.id);
  const notes = indexBy(diagram.notes, (note) => note.id);
  const fields = indexBy(diagram.fields, (field) => field.key);
  const bends = indexBy(diagram.bends, pairKey);
  return (edit) => {
    switch (edit.kind) {
      case "move-state":
      case "move-note": {
        const place = (edit.kind === "move-state" ? states : notes).get(edit.id);
        return `${place?.x} ${place?.y}`;
      }
      case "rename-state":
        return states.get(edit.id)?.name;
      case "set-start":
        return diagram.start;
      case "set-bend":
        return bends.get(pairKey(edit))?.amount;
      case "edit-note":
      case "remove-note":
        return notes.get(edit.id)?.text;
      case "set-field":
        return fields.get(edit.key)?.text;
      default:
        return null;
    }
  };
}
