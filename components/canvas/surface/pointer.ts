import { distance } from "@/lib/diagram/geometry/plane";
import { itemKey } from "@/lib/diagram/gestures/items";
import { newState } from "@/lib/diagram/gestures/states";
import { createCell } from "@/lib/diagram/observable";
import type { Point } from "@/lib/diagram/types";
import { createState, editItem, landArrow, snapped } from "../model/commands";
import { type Editor, NO_PREVIEW, type Prompt } from "../model/editor";
import type { Camera } from "./camera";
import { type Drag, type Press, startDrag } from "./drags";
import { type Hit, hitAt, reachOf } from "./hits";
import type { Scene } from "./scene";

interface Held {
  readonly pointerId: number;
  readonly press: Press;
  readonly onScreen: Point;
  /** The prompt that was open when the press began. */
  readonly prompt: Prompt | null;

  drag?: Drag;
}

const screenPoint = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/** Turns presses on the canvas into clicks and drags. Panning and pinching are left to React Flow. */
export class PointerInput {
  readonly hover = createCell<Hit | null>(null);
  /** While Space is down, the mouse pans. */
  readonly isSpaceDown = createCell(false);
  /** Where the mouse is on the diagram, while it is over the canvas. */
  readonly position = createCell<Point | null>(null);
  /** Where the pointer last went down, unless the menu key has been pressed since. */
  latestPress: Point | null = null;
  private held: Held | null = null;
  private edgeFrame = 0;

  constructor(
    private readonly editor: Editor,
    private readonly camera: Camera,
    private readonly scene: Scene,
  ) {}

  /** A press is on something that dragging would change, so the view must not pan as well. */
  get isHoldingItem(): boolean {
    return Boolean(this.held?.press.hit) && !this.editor.isReadOnly;
  }

  get isDragging(): boolean {
    return this.held?.drag !== undefined;
  }

  down(event: PointerEvent): void {
    const { editor } = this;
    this.cancel();
    this.latestPress = this.camera.toDiagram(screenPoint(event));
    if (!event.isPrimary || event.button !== 0 || this.isSpaceDown.get()) return;
    const prompt = editor.prompt.get();
    this.camera.holdStill();
    // Taking the focus ends an open prompt, and may change what lies under the pointer.
    editor.view?.focus();
    const origin = this.latestPress;
    const hit = this.hitAt(origin);
    const press = { editor, picture: this.scene.settled, origin, hit, reach: this.reach(), hasShift: event.shiftKey };
    this.held = {
      pointerId: event.pointerId,
      press,
      onScreen: screenPoint(event),
      prompt,
    };
  }

  /** Any movement in the window, since a drag goes on outside the canvas. */
  move(event: PointerEvent): void {
    const { held, editor } = this;
    if (held?.pointerId !== event.pointerId) return;

    if (!held.drag) {
      if (distance(held.onScreen, screenPoint(event)) < (editor.usesTouch ? 9 : 4)) return;
      if (editor.isReadOnly || (editor.usesTouch && !held.press.hit)) {
        this.held = null;
        return;
      }
      held.drag = startDrag(held.press);
      this.hover.set(null);
      // A captured pointer spares the browser a search for what lies under it on each move.
      this.camera.element()?.setPointerCapture(event.pointerId);
    }
    this.dragTo(held.drag, event);
  }

  up(event: PointerEvent): void {
    const { held } = this;
    if (held?.pointerId !== event.pointerId) return;
    // The preview goes first: what the drop opens may bring a preview of its own.
    this.cancel();
    if (held.drag) held.drag.drop();
    else this.click(held, event);
  }

  cancel(): void {
    cancelAnimationFrame(this.edgeFrame);
    if (this.held?.drag) this.editor.preview.set(NO_PREVIEW);
    this.held = null;
  }

  /** Movement over the canvas itself; null when the pointer leaves. */
  over(event: PointerEvent | null): void {
    if (this.isDragging) return;
    const point = event && this.camera.toDiagram(screenPoint(event));
    this.position.set(point);
    const hit = point && event.pointerType === "mouse" && !this.editor.isReadOnly ? this.hitAt(point) : null;
    const before = this.hover.get();
    if (!hit || !before || hit.part !== before.part || itemKey(hit.item) !== itemKey(before.item)) this.hover.set(hit);
  }

  doubleClick(event: MouseEvent): void {
    const { editor } = this;
    if (editor.usesTouch || editor.isReadOnly || editor.prompt.get()) return;
    const point = this.camera.toDiagram(screenPoint(event));
    const hit = this.hitAt(point);
    if (hit) editItem(editor, hit.item);
    else createState(editor, point);
  }

  /** Selects what a context menu is about, and gives its place. From the keyboard, it is about the selection. */
  aimMenu(): Point | undefined {
    const point = this.latestPress;
    this.cancel();
    if (!point) return undefined;
    const item = this.hitAt(point)?.item;
    const isSelected = item && this.editor.selected.some((other) => itemKey(other) === itemKey(item));
    if (!isSelected) this.editor.selection.set(item ? [item] : []);
    return point;
  }

  private click({ press: { hit, origin }, prompt }: Held, event: PointerEvent): void {
    const { editor } = this;
    const { selected, usesTouch } = editor;
    const isAdding = event.shiftKey || event.ctrlKey || event.metaKey;
    if (prompt?.kind === "target") {
      const chosen = hit?.item.kind === "state" ? this.scene.settled().states.get(hit.item.id) : undefined;
      landArrow(editor, prompt, chosen ?? newState(editor.diagram, snapped(editor, origin)));
      return;
    }
    if (!hit) {
      if (usesTouch && selected.length === 0 && !prompt && !editor.isReadOnly) createState(editor, origin);
      else if (!isAdding) editor.selection.set([]);
      return;
    }
    const others = selected.filter((item) => itemKey(item) !== itemKey(hit.item));
    const wasSelected = others.length < selected.length;
    if (isAdding) editor.selection.set(wasSelected ? others : [...others, hit.item]);
    else if (usesTouch && wasSelected && others.length === 0 && !prompt) editItem(editor, hit.item);
    else editor.selection.set([hit.item]);
  }

  /** At the edge of the canvas, a drag also pans for as long as it is held there. */
  private dragTo(drag: Drag, event: PointerEvent): void {
    const point = this.camera.toDiagram(screenPoint(event));
    const push = this.camera.edgePush(screenPoint(event));
    this.position.set(point);
    drag.move(point, event.altKey || !this.editor.isSnapping.get());
    cancelAnimationFrame(this.edgeFrame);
    if (!push) return;
    this.edgeFrame = requestAnimationFrame(() => {
      this.camera.panBy(push);
      this.dragTo(drag, event);
    });
  }

  private reach(): number {
    return reachOf(this.editor.usesTouch, this.camera.zoom);
  }

  private hitAt(point: Point): Hit | null {
    // As shown, so that a state which a teammate is dragging is found where it appears.
    return hitAt(this.scene.get(), point, this.reach(), this.editor.onlySelected);
  }
}
