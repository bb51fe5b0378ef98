import { type ReactNode, useLayoutEffect, useState } from "react";
import { sortAlphabet } from "@/lib/automata/symbols";
import { type ArrowShape, arrowKey } from "@/lib/diagram/geometry";
import { direction, sideOf } from "@/lib/diagram/geometry/plane";
import { outlineBox } from "@/lib/diagram/geometry/state-shape";
import { readTypedLabel, relabel } from "@/lib/diagram/gestures/arrows";
import { nameOf } from "@/lib/diagram/gestures/describe";
import { arrowItem, stateItem } from "@/lib/diagram/gestures/items";
import { addState } from "@/lib/diagram/gestures/states";
import type { Point } from "@/lib/diagram/types";
import { joinLabel } from "@/lib/formats/labels";
import { previewArrow } from "../model/commands";
import { useEditor, useValue } from "../model/context";
import type { Editor, LabelPrompt as Prompt } from "../model/editor";
import type { Scene } from "../surface/scene";
import { Chip, InPlace, LineField } from "./in-place";

const USUAL_ALPHABETS = [
  ["a", "b"],
  ["0", "1"],
];

/** An alphabet that is still growing is offered the rest of the usual one that it could become. */
function offeredSymbols({ alphabet, settings }: Editor): readonly string[] {
  if (settings.fixedAlphabet) return alphabet;
  const fitting = USUAL_ALPHABETS.filter((usual) => alphabet.every((symbol) => usual.includes(symbol)));
  return fitting.length > 0 ? fitting.flat() : sortAlphabet(alphabet);
}

function awayFromLine({ curve, label }: ArrowShape): Point {
  const along = direction(curve[0], curve[3]);
  const side = Math.sign(sideOf(curve[0], curve[3], label)) || 1;
  return { x: -along.y * side, y: along.x * side };
}

export function LabelPrompt({ prompt, scene }: { prompt: Prompt; scene: Scene }): ReactNode {
  const { pair, seen, isDrawn, newTarget, typed } = prompt;
  const editor = useEditor();
  const { epsilon } = editor.settings.notation;
  const [text, setText] = useState(typed ?? joinLabel(seen, epsilon) + (isDrawn && seen.length > 0 ? ", " : ""));
  const reads = readTypedLabel(text, editor.alphabet);
  const target = newTarget ?? editor.diagram.states.find(({ id }) => id === pair.to);

  useLayoutEffect(() => {
    if (target) editor.preview.set(previewArrow(editor, { from: pair.from }, target));
  }, [editor, pair.from, target]);

  function commit(isExplicit: boolean): boolean {
    // Emptying a label deletes its arrow only when that is asked for.
    if (reads.length === 0 && (!isExplicit || seen.length === 0)) return false;
    const adding = newTarget ? addState(editor.diagram, newTarget) : [];
    const isDone = editor.perform([...adding, ...relabel(pair, seen, reads)]);
    if (isDone && newTarget && editor.selected.length === 0 && !editor.usesTouch)
      editor.selection.set([stateItem(newTarget.id)]);
    return isDone;
  }

  const offered = offeredSymbols(editor);
  const picture = useValue(scene);
  const arrow = picture.arrows.get(arrowKey(pair.from, pair.to));
  const toggle = (read: string): void =>
    setText(joinLabel(reads.includes(read) ? reads.filter((other) => other !== read) : [...reads, read], epsilon));
  return (
    <InPlace
      label={`Arrow from ${nameOf(editor.diagram, pair.from)} to ${target?.name}`}
      anchor={arrow?.label ?? target ?? { x: 0, y: 0 }}
      away={arrow && awayFromLine(arrow)}
      leavesClear={[pair.from, pair.to].flatMap((id) => picture.states.get(id) ?? []).map(outlineBox)}
      isRoomy={offered.length > 3}
      selectsText={!isDrawn && typed === undefined}
      field={<LineField aria-label="Arrow label" value={text} onChange={(event) => setText(event.target.value)} />}
      buttons={[...offered, ""].map((read) => (
        <Chip key={read} aria-pressed={reads.includes(read)} onClick={() => toggle(read)}>
          {joinLabel([read], epsilon)}
        </Chip>
      ))}
      doneLabel={reads.length === 0 && editor.has(arrowItem(pair)) ? "Delete" : "Done"}
      hint={<Reading reads={reads} onRewrite={(symbols) => setText(joinLabel(symbols, epsilon))} />}
      onCommit={commit}
    />
  );
}

/** Says how the label is understood, so that nobody has to find out its syntax. */
function Reading({ reads, onRewrite }: { reads: readonly string[]; onRewrite: (reads: string[]) => void }): ReactNode {
  const { fixedAlphabet, notation } = useEditor().settings;
  const word = reads.find((read) => [...read].length > 1);
  if (word !== undefined) {
    const apart = [...new Set(reads.flatMap((read) => (read === "" ? [read] : [...read.replace(/\s/gu, "")])))];
    return (
      <>
        “{word}” is one word. For a choice:{" "}
        <button type="button" className="link" onClick={() => onRewrite(apart)}>
          {joinLabel(apart, notation.epsilon)}
        </button>
      </>
    );
  }
  const foreign = fixedAlphabet && reads.find((read) => read !== "" && !fixedAlphabet.includes(read));
  if (foreign) return `“${foreign}” is not in the alphabet.`;
  if (reads.length === 0) return "Type or choose a symbol.";
  return reads.length === 1 ? "For more, put commas between." : "Reads any one of these.";
}
