import type { ReactFlowInstance, Viewport } from "@xyflow/react";
import type { Box, Picture } from "@/lib/diagram/geometry";
import { boxAt, clamp } from "@/lib/diagram/geometry/plane";
import { createCell } from "@/lib/diagram/observable";
import type { Point } from "@/lib/diagram/types";

export const MIN_ZOOM = 0.05;
export const MAX_ZOOM = 3;
const LARGEST_FIT = 1.15;
/** The parts of the canvas that its floating controls cover. */
const INSET = { left: 20, top: 48, right: 20, bottom: 56 };
/** Narrower than this, a canvas shows few controls. */
const TINY_WIDTH = 288;
const TINY_INSET = { left: 2, top: 40, right: 2, bottom: 14 };
const EDGE = 10;

type Flow = Pick<ReactFlowInstance, "getViewport" | "setViewport">;

/** What part of the diagram the canvas shows. */
export class Camera {
  /** The teammate whose view this one follows. */
  readonly leader = createCell<string | null>(null);
  /** Until its user takes hold of the view, it keeps the whole drawing in sight. */
  private isAutomatic = true;
  private size = { width: 0, height: 0 };

  constructor(
    private readonly flow: Flow,
    readonly element: () => HTMLElement | null,
    private readonly picture: () => Picture,
  ) {}

  get zoom(): number {
    return this.flow.getViewport().zoom;
  }

  private get inset(): Box {
    return this.size.width < TINY_WIDTH ? TINY_INSET : INSET;
  }

  toDiagram(onScreen: Point): Point {
    const { left = 0, top = 0 } = this.element()?.getBoundingClientRect() ?? {};
    const { x, y, zoom } = this.flow.getViewport();
    return { x: (onScreen.x - left - x) / zoom, y: (onScreen.y - top - y) / zoom };
  }

  centre(): Point {
    const { x, y, zoom } = this.flow.getViewport();
    return { x: (this.size.width / 2 - x) / zoom, y: (this.size.height / 2 - y) / zoom };
  }

  holdStill(): void {
    this.isAutomatic = false;
    this.leader.set(null);
  }

  resize(width: number, height: number): void {
    const [isFirst, wasWhole] = [this.size.width === 0, this.shows(this.bounds())];
    this.size = { width, height };
    if (isFirst || (wasWhole && !this.shows(this.bounds()) && this.leader.get() === null)) this.isAutomatic = true;
    if (this.isAutomatic) this.frame(0);
  }

  keepUp(): void {
    if (this.isAutomatic && !this.shows(this.bounds())) this.frame(0);
  }

  fit(onlyIfHidden = false): void {
    if (onlyIfHidden && this.shows(this.bounds())) return;
    this.leader.set(null);
    this.isAutomatic = true;
    this.frame(200);
  }

  zoomBy(factor: number): void {
    this.holdStill();
    this.lookAt(this.centre(), this.zoom * factor, 0);
  }

  reveal(point: Point): void {
    const room = boxAt(point, 40, 40);
    if (this.shows(room)) return;
    if (this.isAutomatic) this.frame(0);
    // A state that is still being drawn is not part of what was framed.
    this.panBy(this.overflow(room));
  }

  follow(peerId: string): void {
    this.isAutomatic = false;
    this.leader.set(peerId);
  }

  lookAt(point: Point, wantedZoom: number, duration: number): void {
    const zoom = clamp(wantedZoom, MIN_ZOOM, MAX_ZOOM);
    this.show({ x: this.size.width / 2 - point.x * zoom, y: this.size.height / 2 - point.y * zoom, zoom }, duration);
  }

  /** One frame's panning for a pointer at or beyond the edge, and null for one further in. */
  edgePush(onScreen: Point): Point | null {
    const frame = this.element()?.getBoundingClientRect();
    if (!frame) return null;
    const speed = (at: number, low: number, high: number): number =>
      clamp((at - clamp(at, low + EDGE, high - EDGE)) / 3, -14, 14);
    const [x, y] = [speed(onScreen.x, frame.left, frame.right), speed(onScreen.y, frame.top, frame.bottom)];
    return x === 0 && y === 0 ? null : { x, y };
  }

  panBy({ x, y }: Point): void {
    const view = this.flow.getViewport();
    this.show({ ...view, x: view.x - x, y: view.y - y }, 0);
  }

  private bounds(): Box {
    const { states, notes, bounds } = this.picture();
    return states.size + notes.length === 0 ? boxAt({ x: 0, y: 0 }, 0, 0) : bounds;
  }

  private frame(duration: number): void {
    const { left, top, right, bottom } = this.bounds();
    const { width, height } = this.size;
    if (width === 0) return;
    const across = (width - this.inset.left - this.inset.right) / (right - left + 16);
    const down = (height - this.inset.top - this.inset.bottom) / (bottom - top + 16);
    const zoom = clamp(Math.min(across, down), MIN_ZOOM, right === left ? 1 : LARGEST_FIT);
    const y = (top + bottom) / 2 + (this.inset.bottom - this.inset.top) / 2 / zoom;
    this.lookAt({ x: (left + right) / 2, y }, zoom, duration);
  }

  /** How many pixels of a box lie beyond the clear part of the canvas. */
  private overflow({ left, top, right, bottom }: Box): Point {
    const { x, y, zoom } = this.flow.getViewport();
    const beyond = (low: number, high: number, least: number, most: number): number =>
      low < least ? low - least : Math.max(0, high - most);
    return {
      x: beyond(left * zoom + x, right * zoom + x, this.inset.left, this.size.width - this.inset.right),
      y: beyond(top * zoom + y, bottom * zoom + y, this.inset.top, this.size.height - this.inset.bottom),
    };
  }

  private shows(box: Box): boolean {
    const { x, y } = this.overflow(box);
    return x === 0 && y === 0;
  }

  private show(viewport: Viewport, duration: number): void {
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    void this.flow.setViewport(viewport, { duration: isCalm ? 0 : duration, interpolate: "linear" });
  }
}
