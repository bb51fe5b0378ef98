import { type RefObject, useEffect } from "react";
import { pressKey } from "./dispatch";
import { type Editor, NO_PREVIEW } from "./editor";

/** Notes which kind of input is in use, and takes the keys that are pressed in the editor but away from its canvas. */
export function useEditorInput(editor: Editor, root: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = root.current;
    if (!element) return;

    const onPointerDown = ({ pointerType }: PointerEvent): void => {
      editor.usesTouch = pointerType === "touch" || pointerType === "pen";
      element.dataset.input = "pointer";
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      const { target } = event;
      if (event.key === "Tab") {
        element.dataset.input = "keys";
        editor.usesTouch = false;
      }
      if (event.defaultPrevented || !(target instanceof HTMLElement)) return;
      // Before anything has the focus, the keys belong to the editor under the mouse.
      const isUnclaimed = target === document.body && element.matches(":hover") && !event.key.startsWith("Arrow");
      const isTyping = target.matches("input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]");
      const mayPass =
        !isTyping || (target.matches("[data-settled]") && (event.ctrlKey || event.metaKey) && !event.altKey);
      if (!isUnclaimed && !(element.contains(target) && mayPass)) return;
      if (!pressKey(editor, event, isUnclaimed)) return;
      event.preventDefault();
      if (document.activeElement === document.body) editor.view?.focus();
    };

    // A dialog around the editor closes on Escape, unless the key has already been spoken for.
    const claimEscape = (event: KeyboardEvent): void => {
      const isBusy = editor.prompt.get() !== null || editor.preview.get() !== NO_PREVIEW;
      if (event.key === "Escape" && isBusy) event.preventDefault();
    };

    // The focus must never rest on a part of the page that the editor covers.
    const uncover = ({ target }: FocusEvent): void => {
      if (target instanceof Element && target.closest("main, header") && !element.contains(target))
        editor.fillsWindow.set(false);
    };

    // Safari leaves the focus in a field when a button is tapped, and Submit must not miss what was typed there.
    const leaveField = ({ target }: PointerEvent): void => {
      const { activeElement } = document;
      const isOutside = target instanceof Element && target.closest("main") && !element.contains(target);
      if (isOutside && activeElement instanceof HTMLElement && element.contains(activeElement)) activeElement.blur();
    };

    const listening = new AbortController();
    element.addEventListener("pointerdown", onPointerDown, { capture: true, signal: listening.signal });
    window.addEventListener("keydown", onKeyDown, { signal: listening.signal });
    window.addEventListener("keydown", claimEscape, { capture: true, signal: listening.signal });
    window.addEventListener("focusin", uncover, { signal: listening.signal });
    window.addEventListener("pointerdown", leaveField, { signal: listening.signal });
    return () => listening.abort();
  }, [editor, root]);
}
