import { useReactFlow } from "@xyflow/react";
import { type RefObject, useEffect, useMemo, useState } from "react";
import type { Presence } from "@/lib/diagram/session";
import { useEditor } from "../model/context";
import { Camera } from "./camera";
import { PointerInput } from "./pointer";
import { createScene, type Scene } from "./scene";

export interface CanvasParts {
  readonly scene: Scene;
  readonly camera: Camera;
  readonly pointer: PointerInput;
}

/** Makes the parts of one canvas, and joins them to its element and its editor once React Flow is ready. */
export function useCanvas(
  surface: RefObject<HTMLDivElement | null>,
  presence: Presence | undefined,
  isReady: boolean,
): CanvasParts {
  const editor = useEditor();
  // Its methods read React Flow's store, so the first instance stays good.
  const [flow] = useState(useReactFlow());
  const parts = useMemo(() => {
    const scene = createScene(editor, presence);
    const camera = new Camera(flow, () => surface.current, scene.settled);
    return { scene, camera, pointer: new PointerInput(editor, camera, scene) };
  }, [editor, presence, flow, surface]);

  useEffect(() => {
    const element = surface.current;
    if (!element || !isReady) return;
    const { scene, camera, pointer } = parts;
    editor.view = {
      focus: () => element.focus({ preventScroll: true }),
      fit: (options) => camera.fit(options?.onlyIfHidden),
      zoomBy: (factor) => camera.zoomBy(factor),
      reveal: (point) => camera.reveal(point),
      centre: () => camera.centre(),
      picture: scene.settled,
    };
    const measure = (): void => camera.resize(element.clientWidth, element.clientHeight);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    const stopKeepingUp = editor.session.subscribe(() => camera.keepUp());
    const stopListening = listen(element, pointer);
    element.dataset.ready = "true";
    return () => {
      observer.disconnect();
      stopKeepingUp();
      stopListening();
      pointer.cancel();
      editor.view = null;
    };
  }, [editor, parts, surface, isReady]);

  return parts;
}

/** React Flow's panning swallows events, so these listeners come before it, in the capturing phase. */
function listen(element: HTMLElement, pointer: PointerInput): () => void {
  const listening = new AbortController();
  const options = { capture: true, passive: false, signal: listening.signal };
  const isOnLink = ({ target }: Event): boolean => target instanceof Element && target.closest("a") !== null;

  element.addEventListener("pointerdown", (event) => isOnLink(event) || pointer.down(event), options);
  // Or the browser would look for text to select on each move of a drag. The press has already set the focus.
  element.addEventListener("mousedown", (event) => pointer.isHoldingItem && event.preventDefault(), options);
  element.addEventListener("dblclick", (event) => pointer.doubleClick(event), options);
  element.addEventListener("pointermove", (event) => pointer.over(event), options);
  element.addEventListener("pointerleave", () => pointer.over(null), { signal: listening.signal });
  element.addEventListener("touchstart", (event) => pointer.isHoldingItem && event.stopPropagation(), options);
  // No imitation mouse click after a tap: it would land on whatever the tap has just opened.
  element.addEventListener(
    "touchend",
    (event) => event.cancelable && !isOnLink(event) && event.preventDefault(),
    options,
  );
  window.addEventListener("pointermove", (event) => pointer.move(event), options);
  window.addEventListener("pointerup", (event) => pointer.up(event), options);
  window.addEventListener("pointercancel", () => pointer.cancel(), options);
  return () => listening.abort();
}
