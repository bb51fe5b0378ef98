import type { ReactNode } from "react";
import { arrowKey, rimRect } from "@/lib/diagram/geometry";
import { boxAround } from "@/lib/diagram/geometry/plane";
import { useEditor, useValue } from "../model/context";
import { rectOf } from "./elements";
import { headOf } from "./hits";
import type { PointerInput } from "./pointer";
import type { Scene } from "./scene";

/** An SVG layer in the diagram's own coordinates, for use inside React Flow's viewport. */
export function Layer({ children }: { children: ReactNode }): ReactNode {
  return (
    <svg aria-hidden className="pointer-events-none absolute top-0 left-0 size-px overflow-visible">
      {children}
    </svg>
  );
}

/** What a gesture would do or is doing: the rim to drag from, the handle of an arrow, guides and the marquee. */
export function Overlay({ scene, pointer }: { scene: Scene; pointer: PointerInput }): ReactNode {
  const editor = useEditor();
  const picture = useValue(scene);
  const hover = useValue(pointer.hover);
  const { guides = [], marquee } = useValue(editor.preview);
  const isAsking = useValue(editor.prompt) !== null;
  useValue(editor.selection);

  const hovered = hover?.item.kind === "state" && picture.states.get(hover.item.id);
  const only = editor.onlySelected;
  const held = only?.kind === "arrow" && !editor.isReadOnly && picture.arrows.get(arrowKey(only.from, only.to));
  return (
    <Layer>
      {hovered && (
        <rect
          {...rimRect(hovered, 6)}
          transform={`translate(${hovered.x} ${hovered.y})`}
          strokeWidth={11}
          className={`fill-none transition-colors ${hover.part === "rim" ? "stroke-accent/35" : "stroke-accent/12"}`}
        />
      )}
      {held && !isAsking && (
        <circle
          cx={headOf(held).x}
          cy={headOf(held).y}
          r={5.5}
          strokeWidth={2}
          className="fill-surface stroke-accent"
        />
      )}
      {guides.map(([from, to]) => (
        <path
          key={from.x === to.x ? `column ${from.y}` : `row ${from.x}`}
          d={`M${from.x} ${from.y}L${to.x} ${to.y}`}
          strokeDasharray="3 4"
          className="stroke-accent/70"
        />
      ))}
      {marquee && <rect {...rectOf(boxAround(marquee))} rx={3} className="fill-accent/8 stroke-accent" />}
    </Layer>
  );
}
