import { applyBatch } from "@/lib/diagram/apply";
import type { Edit } from "@/lib/diagram/edits";
import { arrowKey, drawDiagram, noteShape, type Picture, redraw } from "@/lib/diagram/geometry";
import type { Observable, Presence } from "@/lib/diagram/session";
import type { Diagram, Point } from "@/lib/diagram/types";
import type { Editor } from "../model/editor";

export interface Scene extends Observable<Picture> {
  /** The stored diagram alone, without anybody's gesture. */
  readonly settled: () => Picture;
}

/** Keeps the latest result until one of the things it depends on changes. */
function latestOnly(): (dependencies: readonly unknown[], make: (previous?: Picture) => Picture) => Picture {
  let latest: { dependencies: readonly unknown[]; picture: Picture } | undefined;
  return (dependencies, make) => {
    if (!latest || latest.dependencies.some((value, at) => value !== dependencies[at])) {
      latest = { dependencies, picture: make(latest?.picture) };
    }
    return latest.picture;
  };
}

/**
 * What the canvas shows: the diagram, with this user's unfinished gesture and the teammates' drags laid over it.
 * While something only moves, every shape that it does not touch keeps its identity, and so is not rendered again.
 */
export function createScene(editor: Editor, presence: Presence | undefined): Scene {
  const [stored, reshaped, moved] = [latestOnly(), latestOnly(), latestOnly()];

  function settled(): Picture {
    const { diagram, settings } = editor;
    return stored([diagram, settings.notation], (previous) => drawDiagram(diagram, settings.notation, previous));
  }

  function get(): Picture {
    const { edits } = editor.preview.get();
    const drags = presence?.get().flatMap((peer) => peer.dragging) ?? [];
    const base = settled();
    if (edits.length === 0 && drags.length === 0) return base;
    return moved([base, edits, JSON.stringify(drags)], () => {
      const structure = edits.filter(({ kind }) => !["move-state", "move-note", "set-bend"].includes(kind));
      const signature = JSON.stringify(structure, (key, value) => (key === "x" || key === "y" ? undefined : value));
      const shaped = reshaped([base, signature], () =>
        structure.length === 0
          ? base
          : drawDiagram(applyBatch(editor.diagram, structure), editor.settings.notation, base),
      );
      return withMotion(shaped, editor.diagram, new Map(drags.map((drag) => [drag.id, drag])), edits);
    });
  }

  return {
    get,
    settled,
    subscribe: (listener) => {
      const stops = [editor.session, editor.preview, presence].map((source) => source?.subscribe(listener));
      return () => {
        for (const stop of stops) stop?.();
      };
    },
  };
}

function withMotion(picture: Picture, diagram: Diagram, moves: Map<string, Point>, edits: readonly Edit[]): Picture {
  const bends = new Map<string, number>();
  for (const edit of edits) {
    if ("x" in edit) moves.set(edit.id, edit);
    if (edit.kind === "set-bend" && edit.amount !== null) bends.set(arrowKey(edit.from, edit.to), edit.amount);
  }
  const notes = picture.notes.map((shape) => {
    const place = moves.get(shape.id);
    const note = place && diagram.notes.find(({ id }) => id === shape.id);
    return place && note ? noteShape({ ...note, x: place.x, y: place.y }) : shape;
  });
  return redraw({ ...picture, notes }, moves, bends);
}
