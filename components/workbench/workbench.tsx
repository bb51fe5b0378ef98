"use client";

import type { ReactNode } from "react";
import { NotationProvider } from "@/components/ui/notation";
import { Loading } from "@/components/ui/status";
import type { Notation } from "@/lib/notation.ts";
import { Bench } from "./bench";
import { type Example, Gallery } from "./gallery";
import type { Account } from "./result-bar";
import { useBookmark } from "./use-bookmark";

interface WorkbenchProps {
  examples: readonly Example[];
  /** Used unless a link carries its own. */
  notation: Notation;
  account: Account | null;
}

export function Workbench({ examples, notation: usual, account }: WorkbenchProps): ReactNode {
  const { current, revise, visit } = useBookmark();
  if (current === undefined) return <Loading />;
  const notation = (current?.ok && current.value.notation) || usual;
  return (
    <NotationProvider notation={notation}>
      {current?.ok ? (
        <Bench
          job={current.value.job}
          step={current.value.step}
          account={account}
          onRevise={(change) => revise({ ...current.value, notation, ...change })}
          onVisit={(job) => visit(job && { job, step: 0, notation })}
        />
      ) : (
        <Gallery examples={examples} error={current?.error} onOpen={(job) => visit({ job, step: 0, notation })} />
      )}
    </NotationProvider>
  );
}
