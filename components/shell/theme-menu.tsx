"use client";

import { Monitor, Moon, Sun, SunMoon } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui/icon-button";
import { Menu, MenuItem } from "@/components/ui/menu";

const YEAR_SECONDS = 365 * 24 * 60 * 60;

/** Kept in a cookie, so that the server sends the right colours and nothing flashes. */
function chooseTheme(theme: "light" | "dark" | "system"): void {
  document.documentElement.dataset.theme = theme;
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing over plain HTTP
  document.cookie = `theme=${theme}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
}

export function ThemeMenu(): ReactNode {
  return (
    <Menu trigger={<IconButton icon={SunMoon} label="Colours" className="text-muted" />}>
      <MenuItem icon={Sun} onSelect={() => chooseTheme("light")}>
        Light
      </MenuItem>
      <MenuItem icon={Moon} onSelect={() => chooseTheme("dark")}>
        Dark
      </MenuItem>
      <MenuItem icon={Monitor} onSelect={() => chooseTheme("system")}>
        As the device is set
      </MenuItem>
    </Menu>
  );
}
