"use client";

import "./editor-layout.css";
import { ReactFlowProvider } from "@xyflow/react";
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef } from "react";
import { useNotation } from "@/components/ui/notation";
import { findDefects } from "@/lib/diagram/defects";
import type { MachineKind } from "@/lib/diagram/gestures/table";
import type { DiagramSession, Presence } from "@/lib/diagram/session";
import type { Automaton, Mark } from "@/lib/diagram/types";
import { Announcer } from "./chrome/announcer";
import { HelpSheet } from "./chrome/help-sheet";
import { Splitter } from "./chrome/splitter";
import { Toolbar } from "./chrome/toolbar";
import { EditorContext, useValue } from "./model/context";
import { Editor } from "./model/editor";
import { useEditorInput } from "./model/use-editor-input";
import { frameGiven } from "./panels/given-frame";
import { GivenPane } from "./panels/given-pane";
import { SidePanel } from "./panels/side-panel";
import { TablePanel } from "./panels/table-panel";
import { TuplePanel } from "./panels/tuple-panel";
import { useTrial } from "./panels/use-trial";
import { WordsPanel } from "./panels/words-panel";
import { Canvas } from "./surface/canvas";

export interface DiagramEditorProps {
  session: DiagramSession;
  presence?: Presence;
  /** What the drawing is meant to be. Whatever keeps it from being one is marked. */
  kind: MachineKind;
  /** Fixes the alphabet, as for an answer. Without it the document's own is used, and can be edited. */
  alphabet?: readonly string[];
  /** A machine to show beside the canvas, and to run words on together with the drawing. */
  given?: Automaton;
  marks?: readonly Mark[];
  mustBeComplete?: boolean;
  /** Each new object plays its word. */
  word?: { readonly text: string } | null;
  /** For exported files. */
  name?: string;
  toolbarEnd?: ReactNode;
}

/** The canvas with its toolbar, table, 5-tuple and word trials. It fills its parent, which must have a height. */
export function DiagramEditor(props: DiagramEditorProps): ReactNode {
  const {
    session,
    presence,
    kind,
    alphabet,
    given,
    marks,
    mustBeComplete,
    word,
    name = "automaton",
    toolbarEnd,
  } = props;
  const notation = useNotation();
  const settings = { kind, fixedAlphabet: alphabet, given, notation };
  // New settings must not close a prompt or drop the selection.
  const editor = useMemo(() => new Editor(session, settings), [session]);
  editor.settings = settings;

  const { diagram } = useValue(session);
  const panel = useValue(editor.panel);
  const fillsWindow = useValue(editor.fillsWindow);
  const root = useRef<HTMLDivElement>(null);
  useEditorInput(editor, root);

  const frame = useMemo(() => given && frameGiven(given), [given]);
  const isGivenBeside = frame?.placement === "beside";
  const trial = useTrial(diagram, given, panel === "words");
  const play = useEffectEvent((text: string) => {
    editor.panelTakesFocus = false;
    editor.panel.set("words");
    trial.show(text, 0, true);
  });
  useEffect(() => {
    if (word) play(word.text);
  }, [word]);

  const defects = useMemo(
    () =>
      diagram.states.length === 0 ? [] : findDefects(diagram, kind, { alphabet, complete: mustBeComplete, notation }),
    [diagram, kind, alphabet, mustBeComplete, notation],
  );
  const allMarks = useMemo(
    (): Mark[] => [
      ...defects.map((defect): Mark => ({ ...defect, tone: "defect" })),
      ...(marks ?? []),
      ...trial.ownMarks,
    ],
    [defects, marks, trial.ownMarks],
  );

  return (
    <EditorContext value={editor}>
      <div
        ref={root}
        className={`group/editor [container:editor/size] ${fillsWindow ? "fixed inset-0 z-40" : "relative size-full min-h-80"}`}
      >
        <div
          className="editor-layout absolute inset-0"
          style={frame?.style}
          data-given={frame?.placement}
          data-panel={panel ?? undefined}
        >
          <Toolbar name={name} end={toolbarEnd} />
          {frame && <GivenPane given={frame.diagram} marks={trial.givenMarks} />}
          <div className="relative min-h-0 min-w-0 [grid-area:canvas]">
            {(isGivenBeside || panel) && <Splitter side={isGivenBeside ? "left" : "right"} />}
            <ReactFlowProvider>
              <Canvas presence={presence} marks={allMarks} defects={defects} />
            </ReactFlowProvider>
          </div>
          {panel && (
            <SidePanel
              name={panel}
              className={
                isGivenBeside ? "border-t @2xl/editor:border-r" : "@max-2xl/editor:border-t @2xl/editor:border-l"
              }
            >
              {panel === "table" && <TablePanel defects={defects} />}
              {panel === "tuple" && <TuplePanel />}
              {panel === "words" && <WordsPanel trial={trial} />}
            </SidePanel>
          )}
        </div>
        <Announcer defects={defects} />
        <HelpSheet />
      </div>
    </EditorContext>
  );
}
