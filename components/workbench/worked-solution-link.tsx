"use client";

import { Footprints } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { ButtonLink } from "@/components/ui/button";
import { useNotation } from "@/components/ui/notation";
import type { Given } from "@/lib/exercises/index.ts";
import { solutionLink } from "@/lib/workbench/solution-link.ts";

/** Opens in a new tab, so that the answer or draft in this one stays at hand. */
export function WorkedSolutionLink({ given }: { given: Given }): ReactNode {
  const notation = useNotation();
  const href = useMemo(() => solutionLink(given, notation), [given, notation]);
  return (
    href && (
      <ButtonLink href={href} target="_blank" icon={Footprints}>
        Worked solution
      </ButtonLink>
    )
  );
}
