import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from "react";
import { clamp } from "@/lib/diagram/geometry/plane";

/** In percent of the editor's width. */
const WIDTH = { least: 20, usual: 35, most: 70, step: 5 };

/** Sets the width of the column beside the canvas: by dragging, by arrow keys, or wide and back by a double-click. */
export function Splitter({ side }: { side: "left" | "right" }): ReactNode {
  const [width, setWidth] = useState(WIDTH.usual);
  const layoutOf = (handle: HTMLElement): HTMLElement | null => handle.closest(".editor-layout");

  function resize(handle: HTMLElement, wanted: number): void {
    const percent = clamp(wanted, WIDTH.least, WIDTH.most);
    layoutOf(handle)?.style.setProperty("--side-width", `${percent}%`);
    setWidth(percent);
  }

  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent<HTMLElement>): void {
    const box = layoutOf(currentTarget)?.getBoundingClientRect();
    if (box && currentTarget.hasPointerCapture(pointerId))
      resize(currentTarget, (100 * Math.abs(clientX - box[side])) / box.width);
  }

  function onKeyDown({ key, currentTarget }: KeyboardEvent<HTMLElement>): void {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    resize(currentTarget, width + ((key === "ArrowRight") === (side === "left") ? WIDTH.step : -WIDTH.step));
  }

  return (
    <hr
      aria-label="Width of the side panel"
      aria-orientation="vertical"
      aria-valuenow={Math.round(width)}
      aria-valuemin={WIDTH.least}
      aria-valuemax={WIDTH.most}
      tabIndex={0}
      className={`absolute inset-y-0 z-10 @max-2xl/editor:hidden h-auto w-1.5 cursor-col-resize touch-none border-0 hover:bg-accent/30 ${side === "left" ? "left-0" : "right-0"}`}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={onPointerMove}
      onDoubleClick={({ currentTarget }) => resize(currentTarget, width > WIDTH.usual ? WIDTH.usual : 55)}
      onKeyDown={onKeyDown}
    />
  );
}
