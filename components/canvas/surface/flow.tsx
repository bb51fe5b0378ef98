import "@xyflow/react/dist/base.css";
import "./flow.css";
import { Background, ConnectionMode, ReactFlow, type Viewport } from "@xyflow/react";
import { memo, type ReactNode, useId, useMemo, useState } from "react";
import type { Mark } from "@/lib/diagram/types";
import { useEditor, useValue } from "../model/context";
import { MAX_ZOOM, MIN_ZOOM } from "./camera";
import { createElementBuilder, EDGE_TYPES, NODE_TYPES } from "./elements";
import type { Scene } from "./scene";

interface FlowProps {
  scene: Scene;
  marks: readonly Mark[];
  /** The left button pans, where otherwise it selects. */
  isHandTool: boolean;
  /** The wheel pans the canvas, where otherwise it scrolls the page. */
  takesWheel: boolean;
  onInit: () => void;
  onMove: (event: MouseEvent | TouchEvent | null, viewport: Viewport) => void;
  children: ReactNode;
}

const MIDDLE_BUTTON = [1];
const DOTS = <Background gap={20} size={1.4} color="var(--color-line)" />;

/**
 * React Flow renders, pans and zooms. Its own dragging, selecting and connecting are off: they cannot be cancelled,
 * and know nothing of rims, loops or bends.
 */
export const Flow = memo(function Flow(props: FlowProps): ReactNode {
  const { scene, marks, isHandTool, takesWheel, onInit, onMove, children } = props;
  const editor = useEditor();
  const id = useId();
  const picture = useValue(scene);
  const selection = useValue(editor.selection);
  const { aimed } = useValue(editor.preview);
  const [build] = useState(createElementBuilder);
  const { diagram } = useValue(editor.session);
  const emphasis = useMemo(() => ({ marks, selection, aimed: aimed ?? [] }), [diagram, marks, selection, aimed]);
  const { nodes, edges } = useMemo(() => build(picture, emphasis), [build, picture, emphasis]);

  return (
    <ReactFlow
      id={id}
      aria-label="States and arrows"
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      connectionMode={ConnectionMode.Loose}
      nodesDraggable={false}
      nodesConnectable={false}
      nodesFocusable={false}
      edgesFocusable={false}
      elementsSelectable={false}
      disableKeyboardA11y
      deleteKeyCode={null}
      selectionKeyCode={null}
      multiSelectionKeyCode={null}
      panActivationKeyCode={null}
      zoomOnDoubleClick={false}
      zoomOnScroll={false}
      panOnDrag={isHandTool || MIDDLE_BUTTON}
      panOnScroll={takesWheel}
      panOnScrollSpeed={1}
      preventScrolling={takesWheel}
      minZoom={MIN_ZOOM}
      maxZoom={MAX_ZOOM}
      onInit={onInit}
      onMove={onMove}
    >
      {DOTS}
      {children}
    </ReactFlow>
  );
});
