import { ViewportPortal } from "@xyflow/react";
import { clsx } from "clsx";
import { type KeyboardEvent, type ReactNode, useCallback, useEffect, useId, useMemo, useRef, useState } from "react";
import { DropOverlay } from "@/components/files/drop-overlay";
import { useFileImport } from "@/components/files/use-file-import";
import type { Presence } from "@/lib/diagram/session";
import type { Defect, Mark } from "@/lib/diagram/types";
import { BottomBar, Welcome } from "../chrome/bottom-bar";
import { StatusChips, ZoomButtons } from "../chrome/corners";
import { CanvasMenu } from "../chrome/menus";
import { insert, isLatestCopy, pasteLatest } from "../model/clipboard";
import { importDiagram } from "../model/commands";
import { useEditor, useValue } from "../model/context";
import { pressKey } from "../model/dispatch";
import { PromptLayer } from "../prompts/prompt-layer";
import { FollowButtons, PeerMarks, usePublishedActivity } from "../together/together";
import { Flow } from "./flow";
import type { Hit } from "./hits";
import { Overlay } from "./overlay";
import { useCanvas } from "./use-canvas";

interface CanvasProps {
  presence?: Presence;
  marks: readonly Mark[];
  defects: readonly Defect[];
}

function cursorFor(hover: Hit | null): string {
  if (!hover) return "cursor-default";
  if (hover.part === "rim") return "cursor-crosshair";
  return hover.part === "body" && hover.item.kind === "arrow" ? "cursor-pointer" : "cursor-move";
}

function liesInScroller(element: Element | null): boolean {
  if (!element) return false;
  const mayScroll = element === document.scrollingElement || /auto|scroll/.test(getComputedStyle(element).overflowY);
  return (mayScroll && element.scrollHeight > element.clientHeight + 1) || liesInScroller(element.parentElement);
}

/** The drawing with all that floats over it. It is a single tab stop, so the keyboard's focus outlives any item. */
export function Canvas({ presence, marks, defects }: CanvasProps): ReactNode {
  const editor = useEditor();
  const { readOnly } = useValue(editor.session);
  const surface = useRef<HTMLDivElement>(null);
  const [isReady, setReady] = useState(false);
  const [takesWheel, setTakesWheel] = useState(false);
  const parts = useCanvas(surface, presence, isReady);
  const { scene, camera, pointer } = parts;
  const hover = useValue(pointer.hover);
  const isSpaceDown = useValue(pointer.isSpaceDown);
  const publishView = usePublishedActivity(presence, parts);
  const instructionsId = useId();

  const dropping = useFileImport((diagram) => importDiagram(editor, diagram));
  const { onPaste } = useFileImport((diagram) => insert(editor, diagram));
  useEffect(() => {
    // Browsers differ on where a paste lands when the focus is not in a field, but it always reaches the document.
    const paste = (event: ClipboardEvent): void => {
      if (document.activeElement !== surface.current || editor.isReadOnly) return;
      const freePlace = pointer.hover.get() ? null : pointer.position.get();
      if (isLatestCopy(event.clipboardData?.getData("text/plain"))) pasteLatest(editor, freePlace ?? undefined);
      else onPaste(event);
    };
    document.addEventListener("paste", paste);
    return () => document.removeEventListener("paste", paste);
  }, [editor, pointer, onPaste]);

  const onInit = useCallback(() => setReady(true), []);
  const onMove = useCallback(
    (byUser: Event | null) => {
      if (byUser) camera.holdStill();
      publishView();
    },
    [camera, publishView],
  );
  const layers = useMemo(
    () => (
      <ViewportPortal>
        <Overlay scene={scene} pointer={pointer} />
        {presence && <PeerMarks presence={presence} scene={scene} />}
      </ViewportPortal>
    ),
    [scene, pointer, presence],
  );

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== surface.current) return;
    editor.usesTouch = false;
    if (event.key === "ContextMenu" || event.key === "F10") pointer.latestPress = null;
    if (pointer.isDragging) {
      if (event.key === "Escape") pointer.cancel();
    } else if (event.key === " ") pointer.isSpaceDown.set(true);
    else if (!pressKey(editor, event.nativeEvent, true)) return;
    event.preventDefault();
  }

  return (
    <div
      className="@container/canvas relative size-full overflow-clip bg-canvas"
      {...(readOnly ? {} : dropping.dropHandlers)}
    >
      <CanvasMenu pointer={pointer}>
        <div
          ref={surface}
          role="application"
          aria-label={readOnly ? "Diagram, read-only" : "Diagram canvas"}
          aria-describedby={instructionsId}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keyboard
          tabIndex={0}
          className={clsx(
            "diagram-canvas peer absolute inset-0 touch-none select-none opacity-0 outline-none data-ready:opacity-100",
            cursorFor(hover),
          )}
          onKeyDown={onKeyDown}
          onKeyUp={(event) => event.key === " " && pointer.isSpaceDown.set(false)}
          onFocus={() => setTakesWheel(true)}
          onBlur={() => pointer.isSpaceDown.set(false)}
          onPointerEnter={({ currentTarget }) =>
            setTakesWheel(document.activeElement === currentTarget || !liesInScroller(currentTarget))
          }
        >
          <Flow
            scene={scene}
            marks={marks}
            isHandTool={readOnly || isSpaceDown}
            takesWheel={takesWheel}
            onInit={onInit}
            onMove={onMove}
          >
            {layers}
          </Flow>
        </div>
      </CanvasMenu>
      <div className="pointer-events-none absolute inset-0 hidden ring-2 ring-accent ring-inset peer-focus:group-data-[input=keys]/editor:block" />
      <p id={instructionsId} hidden>
        Arrow keys go from state to state{!readOnly && ", N adds one, and A draws an arrow"}. Question mark lists the
        keys. Shift+T opens the same machine as a table. Tab leaves the canvas.
      </p>
      <Welcome />
      <PromptLayer scene={scene} />
      <BottomBar marks={marks} pointed={hover?.item} />
      <div className="pointer-events-none absolute inset-x-2 top-2 flex items-start justify-between gap-2">
        <StatusChips defects={defects} />
        <div className="flex items-start gap-2">
          {presence && <FollowButtons presence={presence} camera={camera} />}
          <ZoomButtons />
        </div>
      </div>
      {dropping.isOver && <DropOverlay />}
    </div>
  );
}
