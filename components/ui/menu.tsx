"use client";

import { clsx } from "clsx";
import type { LucideIcon } from "lucide-react";
import { DropdownMenu, Popover as PopoverPrimitive } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";

export const FLOATING_CLASS = "z-50 max-w-[calc(100vw-1rem)] rounded-xl border bg-surface shadow-float outline-none";
export const MENU_ITEM_CLASS =
  "flex min-h-8 cursor-pointer select-none items-center gap-2 rounded-lg px-2.5 py-1.5 text-sm outline-none data-highlighted:bg-accent-soft data-disabled:opacity-45 [&>svg]:size-4 [&>svg]:shrink-0";

const PLACEMENT = { align: "end", sideOffset: 6, collisionPadding: 8 } as const;

type MenuProps = ComponentProps<typeof DropdownMenu.Content> & { trigger: ReactNode };

export function Menu({ trigger, className, ...content }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          {...PLACEMENT}
          className={clsx(
            FLOATING_CLASS,
            "max-h-(--radix-popper-available-height) min-w-48 overflow-y-auto p-1",
            className,
          )}
          {...content}
        />
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps extends ComponentProps<typeof DropdownMenu.Item> {
  icon?: LucideIcon;
  shortcut?: string;
  danger?: boolean;
}

export function MenuItem({ icon: Icon, shortcut, danger, children, ...rest }: MenuItemProps): ReactNode {
  return (
    <DropdownMenu.Item className={clsx(MENU_ITEM_CLASS, danger && "text-danger")} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
      {shortcut && <kbd className="ml-auto pl-4 font-sans text-muted text-xs">{shortcut}</kbd>}
    </DropdownMenu.Item>
  );
}

export function MenuSeparator(): ReactNode {
  return <DropdownMenu.Separator className="my-1 h-px bg-line" />;
}

interface PopoverProps extends ComponentProps<typeof PopoverPrimitive.Content> {
  trigger: ReactNode;
  label: string;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
}

export function Popover({ trigger, label, open, onOpenChange, className, ...content }: PopoverProps): ReactNode {
  return (
    <PopoverPrimitive.Root open={open} onOpenChange={onOpenChange}>
      <PopoverPrimitive.Trigger asChild>{trigger}</PopoverPrimitive.Trigger>
      <PopoverPrimitive.Portal>
        <PopoverPrimitive.Content
          {...PLACEMENT}
          aria-label={label}
          className={clsx(FLOATING_CLASS, "p-3", className)}
          {...content}
        />
      </PopoverPrimitive.Portal>
    </PopoverPrimitive.Root>
  );
}
