import { useViewport } from "@xyflow/react";
import { clsx } from "clsx";
import { type ComponentProps, type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from "react";
import { Button } from "@/components/ui/button";
import { type Box, boxAround, boxAt, boxesMeet, clamp } from "@/lib/diagram/geometry/plane";
import type { Point } from "@/lib/diagram/types";
import { useEditor } from "../model/context";

interface InPlaceProps {
  label: string;
  /** The middle of the field, on the diagram. */
  anchor: Point;
  /** A text field. It is focused as the prompt opens. */
  field: ReactNode;
  /** The direction in which the card of buttons hides least; downwards unless given. */
  away?: Point;
  /** Parts of the diagram that the card should not cover. */
  leavesClear?: readonly Box[];
  selectsText: boolean;
  /** A finger can answer with these alone, so with them the on-screen keyboard stays down. */
  buttons?: ReactNode;
  isRoomy?: boolean;
  doneLabel?: string;
  /** Says whether the prompt is finished. `isExplicit` is false when the user merely went elsewhere. */
  onCommit: (isExplicit: boolean) => boolean;
  hint: ReactNode;
}

const MARGIN = 6;

export const FIELD_CLASS =
  "block rounded-lg border-2 border-accent bg-surface px-2 font-diagram text-ink shadow-float outline-none";

/** A field over the drawing. Enter and leaving keep what was typed; Escape changes nothing. */
export function InPlace(props: InPlaceProps): ReactNode {
  const {
    label,
    anchor,
    field,
    away = { x: 0, y: 1 },
    leavesClear = [],
    selectsText,
    buttons,
    isRoomy,
    doneLabel = "Done",
    onCommit,
    hint,
  } = props;
  const editor = useEditor();
  const view = useViewport();
  const root = useRef<HTMLDivElement>(null);
  const isOver = useRef(false);

  useLayoutEffect(() => {
    const input = root.current?.querySelector<HTMLInputElement>("input, textarea");
    (editor.usesTouch && buttons ? root.current : input)?.focus({ preventScroll: true });
    input?.setSelectionRange(selectsText ? 0 : input.value.length, input.value.length);
  }, []);

  useLayoutEffect(() => {
    const onScreen = (x: number, y: number): Point => ({ x: x * view.zoom + view.x, y: y * view.zoom + view.y });
    const clear = leavesClear.map(({ left, top, right, bottom }) =>
      boxAround([onScreen(left, top), onScreen(right, bottom)]),
    );
    if (root.current) arrange(root.current, onScreen(anchor.x, anchor.y), away, clear);
  });

  function finish(how: "enter" | "leave" | "escape"): void {
    if (isOver.current) return;
    if (how !== "escape" && !onCommit(how === "enter") && how === "enter") return;
    isOver.current = true;
    editor.closePrompt();
    if (how !== "leave") editor.view?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const isEnter = event.key === "Enter" && !event.shiftKey && !(event.target instanceof HTMLButtonElement);
    if (event.nativeEvent.isComposing || (!isEnter && event.key !== "Escape")) return;
    event.preventDefault();
    finish(isEnter ? "enter" : "escape");
  }

  const note = (
    <p aria-live="polite" className="my-auto px-1 text-muted text-xs">
      {hint}
    </p>
  );
  return (
    <div
      ref={root}
      role="dialog"
      aria-label={label}
      tabIndex={-1}
      className="pointer-events-none absolute inset-0 z-20 outline-none *:pointer-events-auto *:absolute"
      onKeyDown={onKeyDown}
      // Switching to another window is not leaving the field.
      onBlur={({ currentTarget, relatedTarget }) =>
        document.hasFocus() && !currentTarget.contains(relatedTarget) && finish("leave")
      }
    >
      <div className="max-w-[calc(100%-12px)]">{field}</div>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only keeps the focus in the field */}
      <div
        // Its width is fixed, so that a changing hint does not move the buttons under a finger.
        className={clsx(
          "flex max-w-[calc(100%-12px)] flex-col gap-1.5 rounded-xl border bg-surface p-1.5 shadow-float",
          isRoomy ? "w-80" : "w-60",
        )}
        onMouseDown={(event) => event.preventDefault()}
      >
        <div className="flex items-end justify-between gap-1.5">
          {buttons && <div className="flex max-h-28 flex-wrap gap-1 overflow-y-auto">{buttons}</div>}
          {!buttons && note}
          <Button
            size="small"
            variant="ghost"
            className="pointer-coarse:h-11 text-accent!"
            onClick={() => finish("enter")}
          >
            {doneLabel}
          </Button>
        </div>
        {buttons && note}
      </div>
    </div>
  );
}

/** Centres the field on a point and puts the card beside it, both within the canvas. */
function arrange(root: HTMLElement, at: Point, away: Point, clear: readonly Box[]): void {
  const [field, card] = root.children as HTMLCollectionOf<HTMLElement>;
  const within = (part: HTMLElement, centre: Point): Point => {
    const [x, y] = [part.offsetWidth / 2 + MARGIN, part.offsetHeight / 2 + MARGIN];
    return { x: clamp(centre.x, x, root.clientWidth - x), y: clamp(centre.y, y, root.clientHeight - y) };
  };
  const put = (part: HTMLElement, { x, y }: Point): void => {
    part.style.left = `${x - part.offsetWidth / 2}px`;
    part.style.top = `${y - part.offsetHeight / 2}px`;
  };
  const middle = within(field, at);
  put(field, middle);
  const apart = {
    x: (field.offsetWidth + card.offsetWidth) / 2 + MARGIN,
    y: (field.offsetHeight + card.offsetHeight) / 2 + MARGIN,
  };
  const [sideways, upright] = [Math.sign(away.x), Math.sign(away.y) || 1];
  const beside = Math.abs(away.x) > 2 * Math.abs(away.y) ? [{ x: sideways, y: 0 }] : [];
  // Straight above or below, then slid to either side, then a little further off.
  const stacked = [1, 1.7].flatMap((distance) =>
    [upright, -upright].flatMap((y) => [0, -0.7, 0.7].map((x) => ({ x, y: y * distance }))),
  );
  const places = [...beside, ...stacked]
    .map((side) => within(card, { x: middle.x + side.x * apart.x, y: middle.y + side.y * apart.y }))
    .filter(({ x, y }) => Math.abs(x - middle.x) > apart.x - MARGIN || Math.abs(y - middle.y) > apart.y - MARGIN);
  const isClear = (place: Point): boolean =>
    !clear.some((box) => boxesMeet(box, boxAt(place, card.offsetWidth / 2, card.offsetHeight / 2)));
  put(card, places.find(isClear) ?? places[0] ?? within(card, { x: middle.x, y: middle.y + apart.y }));
}

/** For symbols and names, which no browser should capitalize or correct. */
export const VERBATIM = { autoComplete: "off", autoCapitalize: "off", autoCorrect: "off", spellCheck: false } as const;

export function LineField({ value, ...rest }: ComponentProps<"input"> & { value: string }): ReactNode {
  return (
    <input
      {...VERBATIM}
      enterKeyHint="done"
      value={value}
      className={clsx(FIELD_CLASS, "h-9 max-w-full text-center text-xl")}
      style={{ width: `${Math.max(3, value.length) + 3}ch` }}
      {...rest}
    />
  );
}

export const CHIP_CLASS =
  "inline-flex h-8 min-w-8 max-w-full items-center justify-center truncate rounded-lg border px-2 font-diagram text-lg hover:bg-subtle pointer-coarse:h-11 pointer-coarse:min-w-11";

/** A symbol or a name to switch on and off. */
export function Chip(props: ComponentProps<"button">): ReactNode {
  return (
    <button
      type="button"
      className={clsx(CHIP_CLASS, "aria-pressed:border-accent aria-pressed:bg-accent aria-pressed:text-on-accent")}
      {...props}
    />
  );
}
