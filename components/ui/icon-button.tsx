"use client";

import { clsx } from "clsx";
import type { LucideIcon } from "lucide-react";
import { Tooltip } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";

interface IconButtonProps extends ComponentProps<"button"> {
  icon: LucideIcon;
  label: string;
  /** The key that does the same, shown in the tooltip. */
  shortcut?: string;
}

export function IconButton({ icon: Icon, label, shortcut, className, children, ...rest }: IconButtonProps): ReactNode {
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild>
        <button
          type="button"
          aria-label={label}
          className={clsx(
            "relative inline-flex size-9 shrink-0 items-center justify-center rounded-lg transition-colors hover:bg-subtle",
            "disabled:opacity-35 aria-pressed:bg-accent-soft aria-pressed:text-accent pointer-coarse:size-10",
            className,
          )}
          {...rest}
        >
          <Icon aria-hidden className="size-[18px]" />
          {children}
        </button>
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content sideOffset={6} className="z-50 rounded-md bg-ink px-2 py-1 text-page text-xs">
          {label}
          {shortcut && <kbd className="ml-2 font-sans font-semibold">{shortcut}</kbd>}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
