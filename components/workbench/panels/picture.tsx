"use client";

import { type ReactNode, useMemo } from "react";
import { DiagramView } from "@/components/picture/diagram-view";
import type { Diagram } from "@/lib/diagram/types.ts";
import type { PicturePanel } from "@/lib/workbench/lesson.ts";
import { drawingOf } from "@/lib/workbench/panels.ts";

export interface Picking {
  onStateClick?: (id: string) => void;
  picked?: readonly string[];
}

export function Picture({
  title,
  story,
  count,
  frame,
  marks,
  starts,
  onStateClick,
  picked,
}: PicturePanel & Picking & { frame: Diagram }): ReactNode {
  const drawing = useMemo(() => drawingOf({ story, count, frame }), [story, count, frame]);
  return (
    <DiagramView
      label={title}
      diagram={drawing}
      frame={frame}
      marks={marks}
      starts={starts}
      largestScale={1.6}
      onStateClick={onStateClick}
      picked={picked}
      className="flex-1 max-lg:max-h-80"
    />
  );
}
