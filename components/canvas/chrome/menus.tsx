import { clsx } from "clsx";
import { Check, Ellipsis } from "lucide-react";
import { ContextMenu, DropdownMenu } from "radix-ui";
import { Fragment, type ReactNode, useRef } from "react";
import { IconButton } from "@/components/ui/icon-button";
import { FLOATING_CLASS, MENU_ITEM_CLASS, Menu } from "@/components/ui/menu";
import type { Point } from "@/lib/diagram/types";
import { ACTIONS, type ActionId } from "../model/actions";
import { useEditor, useWatchedEditor } from "../model/context";
import { contextOf, isAllowed, isAvailable, labelOf } from "../model/dispatch";
import { showChord } from "../model/keys";
import type { PointerInput } from "../surface/pointer";

type Sections = readonly (readonly ActionId[])[];

const ON_ITEMS: Sections = [
  ["edit", "start", "accepting", "addArrow", "addLoop", "redirect", "straighten"],
  ["cut", "copy", "duplicate"],
  ["remove"],
];
const ON_CANVAS: Sections = [
  ["addState", "addNote", "paste"],
  ["selectAll", "tidy", "deadState"],
  ["fit", "help"],
];
const MORE: Sections = [
  ["addNote", "tidy", "deadState"],
  ["selectAll", "copy", "paste", "duplicate"],
  ["zoomIn", "zoomOut", "snapping", "help"],
];

/** An action may open a prompt, which takes the focus, so it runs only once its menu has closed. */
function useChoice(): { choose: (run: () => void) => void; onCloseAutoFocus: (event: Event) => void } {
  const editor = useEditor();
  const chosen = useRef<(() => void) | null>(null);
  return {
    choose: (run) => {
      chosen.current = run;
    },
    onCloseAutoFocus(event) {
      if (!chosen.current) return;
      event.preventDefault();
      editor.view?.focus();
      chosen.current();
      chosen.current = null;
    },
  };
}

interface ItemsProps {
  parts: typeof ContextMenu | typeof DropdownMenu;
  /** Without them, the menu is about the selection, and holds only what applies to it. */
  sections?: Sections;
  place?: () => Point | undefined;
  choose: (run: () => void) => void;
}

function Items({ parts: { Item, Separator }, sections, place, choose }: ItemsProps): ReactNode {
  const editor = useWatchedEditor();
  const context = contextOf(editor);
  const isShown = (id: ActionId): boolean =>
    sections ? isAllowed(ACTIONS[id], editor) : isAvailable(ACTIONS[id], context);
  const shown = (sections ?? (context.items.length > 0 ? ON_ITEMS : ON_CANVAS)).map((ids) => ids.filter(isShown));
  return shown
    .filter((ids) => ids.length > 0)
    .map((ids, index) => (
      <Fragment key={ids[0]}>
        {index > 0 && <Separator className="my-1 h-px bg-line" />}
        {ids.map((id) => {
          const action = ACTIONS[id];
          const isOn = action.isOn?.(context);
          return (
            <Item
              key={id}
              role={isOn === undefined ? "menuitem" : "menuitemcheckbox"}
              aria-checked={isOn}
              disabled={!isAvailable(action, context)}
              className={clsx(MENU_ITEM_CLASS, "pointer-coarse:min-h-10")}
              onSelect={() =>
                choose(() => {
                  const now = contextOf(editor, place?.());
                  if (isAvailable(action, now)) action.run(now);
                })
              }
            >
              {action.icon && <action.icon aria-hidden />}
              {labelOf(action, editor)}
              {isOn && <Check aria-hidden className="text-accent" />}
              <kbd aria-hidden className="ml-auto pointer-coarse:hidden pl-4 font-sans text-muted text-xs">
                {showChord(action.keys[0])}
              </kbd>
            </Item>
          );
        })}
      </Fragment>
    ));
}

export function MoreMenu(): ReactNode {
  const { choose, onCloseAutoFocus } = useChoice();
  return (
    <Menu
      align="start"
      trigger={<IconButton icon={Ellipsis} label="More actions" />}
      onCloseAutoFocus={onCloseAutoFocus}
    >
      <Items parts={DropdownMenu} sections={MORE} choose={choose} />
    </Menu>
  );
}

/** Opens on a right-click, a long press, or the menu key. */
export function CanvasMenu({ pointer, children }: { pointer: PointerInput; children: ReactNode }): ReactNode {
  const { choose, onCloseAutoFocus } = useChoice();
  const place = useRef<Point>(undefined);
  return (
    <ContextMenu.Root
      modal={false}
      onOpenChange={(isOpen) => {
        if (isOpen) place.current = pointer.aimMenu();
      }}
    >
      <ContextMenu.Trigger asChild>{children}</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content
          aria-label="Canvas actions"
          collisionPadding={8}
          className={clsx(FLOATING_CLASS, "max-h-(--radix-popper-available-height) min-w-52 overflow-y-auto p-1")}
          onCloseAutoFocus={onCloseAutoFocus}
        >
          <Items parts={ContextMenu} place={() => place.current} choose={choose} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}
