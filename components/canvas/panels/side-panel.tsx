import { clsx } from "clsx";
import { X } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { IconButton } from "@/components/ui/icon-button";
import { useEditor } from "../model/context";
import type { PanelName } from "../model/editor";

const TITLES: Record<PanelName, string> = { table: "Transition table", tuple: "5-tuple", words: "Try words" };

export function SidePanel({
  name,
  className,
  children,
}: {
  name: PanelName;
  className: string;
  children: ReactNode;
}): ReactNode {
  const editor = useEditor();
  const body = useRef<HTMLDivElement>(null);

  useEffect(() => {
    body.current?.scrollIntoView({ block: "nearest" });
    if (!editor.panelTakesFocus) return;
    const field = name === "words" ? body.current?.querySelector("input") : null;
    (field ?? body.current)?.focus({ preventScroll: true });
  }, [editor, name]);

  return (
    <section
      aria-label={TITLES[name]}
      className={clsx("flex min-h-0 min-w-0 flex-col bg-surface [grid-area:panel]", className)}
      onKeyDown={(event) => {
        if (event.key !== "Escape" || event.defaultPrevented) return;
        event.preventDefault();
        editor.view?.focus();
      }}
    >
      <div className="flex h-10 shrink-0 items-center justify-between border-b pr-1 pl-3">
        <p className="font-semibold text-[13px]">{TITLES[name]}</p>
        <IconButton icon={X} label="Close the panel" className="size-8!" onClick={() => editor.togglePanel(name)} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <div key={name} ref={body} tabIndex={0} className="-outline-offset-2 relative min-h-0 flex-1 overflow-auto">
        {children}
      </div>
    </section>
  );
}
