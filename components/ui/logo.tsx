import type { ReactNode } from "react";

/** A start state that accepts. */
export function Logo(): ReactNode {
  return (
    <svg
      aria-hidden="true"
      viewBox="0 0 32 24"
      fill="none"
      stroke="currentColor"
      strokeWidth="2"
      className="h-6 text-accent"
    >
      <circle cx="20.5" cy="12" r="10" />
      <circle cx="20.5" cy="12" r="5.5" />
      <path d="M1 12h8M5.5 8.5 9 12l-3.5 3.5" strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  );
}
