"use client";

import { LogOut, Menu as MenuIcon, ShieldCheck, UserRound } from "lucide-react";
import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { signOut } from "@/components/account/sign-out";
import { Button, ButtonLink } from "@/components/ui/button";
import { IconButton } from "@/components/ui/icon-button";
import { Logo } from "@/components/ui/logo";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { useNotation } from "@/components/ui/notation";
import { DEFAULT_NOTATION, type Notation } from "@/lib/notation.ts";
import { ThemeMenu } from "./theme-menu";

const SECTIONS = [
  { href: "/", label: "Courses", needsUser: true, covers: /^\/($|courses|assignments|work\/)/ },
  { href: "/diagrams", label: "Diagrams", needsUser: true, covers: /^\/diagrams/ },
  { href: "/workbench", label: "Workbench", needsUser: false, covers: /^\/workbench/ },
  { href: "/practice", label: "Practice", needsUser: false, covers: /^\/practice/, takesNotation: true },
];

function queryOf(notation: Notation): string {
  const usual: Record<string, string> = DEFAULT_NOTATION;
  const unusual = Object.entries(notation).filter(([key, value]) => value !== usual[key]);
  return unusual.length > 0 ? `?${new URLSearchParams(unusual)}` : "";
}

export function SiteHeader({ user }: { user: { name: string; isAdmin: boolean } | null }): ReactNode {
  const path = usePathname();
  const router = useRouter();
  const query = queryOf(useNotation());
  const sections = SECTIONS.filter(({ needsUser }) => user || !needsUser).map((section) =>
    section.takesNotation ? { ...section, href: section.href + query } : section,
  );
  return (
    <header className="flex h-14 shrink-0 items-center gap-1 border-b bg-surface px-3 sm:px-5 print:hidden">
      <a
        href="#main"
        className="fixed top-2 left-2 z-50 -translate-y-20 rounded-lg bg-accent px-3 py-2 text-on-accent text-sm focus:translate-y-0"
      >
        Skip to the content
      </a>
      <Link
        href="/"
        prefetch={false}
        className="mr-auto flex items-center gap-2 rounded font-semibold tracking-tight md:mr-5"
      >
        <Logo />
        Powerset
      </Link>
      <nav aria-label="Site" className="mr-auto hidden gap-1 md:flex">
        {sections.map(({ href, label, covers }) => (
          <Link
            key={href}
            href={href}
            prefetch={false}
            aria-current={covers.test(path) ? "true" : undefined}
            className="rounded-lg px-3 py-1.5 font-medium text-muted text-sm hover:text-ink aria-[current]:bg-subtle aria-[current]:text-ink"
          >
            {label}
          </Link>
        ))}
      </nav>
      <ThemeMenu />
      {user ? (
        <Menu
          trigger={
            <Button variant="ghost" icon={UserRound} aria-label={`Account: ${user.name}`} className="max-sm:px-2.5">
              <span className="max-w-44 truncate max-sm:hidden">{user.name}</span>
            </Button>
          }
        >
          <MenuItem icon={UserRound} onSelect={() => router.push("/account")}>
            Your account
          </MenuItem>
          {user.isAdmin && (
            <MenuItem icon={ShieldCheck} onSelect={() => router.push("/admin")}>
              Administration
            </MenuItem>
          )}
          <MenuSeparator />
          <MenuItem icon={LogOut} onSelect={() => signOut()}>
            Sign out
          </MenuItem>
        </Menu>
      ) : (
        path !== "/sign-in" && (
          <ButtonLink href="/sign-in" size="small">
            Sign in
          </ButtonLink>
        )
      )}
      <Menu trigger={<IconButton icon={MenuIcon} label="Sections" className="md:hidden" />}>
        {sections.map(({ href, label }) => (
          <MenuItem key={href} onSelect={() => router.push(href)}>
            {label}
          </MenuItem>
        ))}
      </Menu>
    </header>
  );
}
