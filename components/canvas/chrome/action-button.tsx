import { clsx } from "clsx";
import type { MouseEvent, ReactNode } from "react";
import { IconButton } from "@/components/ui/icon-button";
import { useHydrated } from "@/components/ui/use-hydrated";
import { ACTIONS, type ActionId } from "../model/actions";
import { useWatchedEditor } from "../model/context";
import { briefLabelOf, contextOf, isAllowed, isAvailable, labelOf } from "../model/dispatch";
import { showChord } from "../model/keys";

interface ActionButtonProps {
  id: ActionId;
  /** Shows the action's name beside its icon, with these classes. */
  textClass?: string;
  className?: string;
}

export function ActionButton({ id, textClass, className }: ActionButtonProps): ReactNode {
  const editor = useWatchedEditor();
  const isHydrated = useHydrated();
  const action = ACTIONS[id];
  const context = contextOf(editor);
  if (!action.icon || !isAllowed(action, editor)) return null;
  const label = labelOf(action, editor);

  function run({ detail: clicks }: MouseEvent): void {
    if (!isAvailable(action, context)) return;
    // After a click the keys go on working, and a button that is about to vanish does not take the focus with it.
    if (clicks > 0 || id === "remove" || id === "straighten") editor.view?.focus();
    action.run(contextOf(editor));
  }

  return (
    <IconButton
      icon={action.icon}
      label={label}
      shortcut={isHydrated ? showChord(action.keys[0]) : undefined}
      aria-pressed={action.isOn?.(context)}
      aria-disabled={!isAvailable(action, context) || undefined}
      className={clsx(
        "aria-disabled:cursor-default! aria-disabled:opacity-35",
        textClass !== undefined && "w-auto! min-w-9 gap-1.5 px-2",
        className,
      )}
      onClick={run}
    >
      {textClass !== undefined && (
        <span className={clsx("font-medium text-[13px] first-letter:uppercase", textClass)}>
          {briefLabelOf(action, editor)}
        </span>
      )}
    </IconButton>
  );
}
