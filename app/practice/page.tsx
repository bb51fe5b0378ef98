import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Practice } from "@/components/exercises/practice";
import { NotationProvider } from "@/components/ui/notation";
import { readNotation } from "@/lib/notation.ts";

export const metadata: Metadata = { title: "Practice" };

/** Open to everyone. A course links here with its notation, as in `?epsilon=λ`. */
export default async function PracticePage({ searchParams }: { searchParams: Promise<unknown> }): Promise<ReactNode> {
  return (
    <NotationProvider notation={readNotation(await searchParams)}>
      <Practice />
    </NotationProvider>
  );
}
