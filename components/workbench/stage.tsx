"use client";

import { clsx } from "clsx";
import type { ReactNode } from "react";
import { CARD_CLASS } from "@/components/ui/layout";
import { useNotation } from "@/components/ui/notation";
import type { Panel, Slide } from "@/lib/workbench/lesson.ts";
import { Lines } from "./panels/lines";
import { DrawingTable, ResultTable } from "./panels/machine-tables";
import { type Picking, Picture } from "./panels/picture";
import { SubsetTable } from "./panels/subset-table";
import { Tree } from "./panels/tree";
import { Triangle } from "./panels/triangle";

function Content({ panel, ...picking }: { panel: Panel } & Picking): ReactNode {
  switch (panel.kind) {
    case "picture":
      return panel.frame ? <Picture {...panel} frame={panel.frame} {...picking} /> : <DrawingTable {...panel} />;
    case "subset":
      return <SubsetTable {...panel} />;
    case "tree":
      return <Tree {...panel} />;
    case "triangle":
      return <Triangle {...panel} />;
    case "lines":
      return <Lines {...panel} />;
    case "table":
      return <ResultTable {...panel} />;
  }
}

function Column({
  panels,
  className,
  ...picking
}: { panels: readonly Panel[]; className: string } & Picking): ReactNode {
  if (panels.length === 0) return null;
  return (
    <div className={clsx("flex min-h-0 min-w-0 flex-col divide-y", className)}>
      {panels.map((panel, index) => {
        const isCaption = panel.kind === "lines" && index > 0;
        return (
          <section
            key={panel.title}
            aria-label={panel.title}
            tabIndex={panel.kind === "picture" && panel.frame ? undefined : 0}
            className={clsx(
              "-outline-offset-2 relative flex min-h-0 flex-col overflow-auto px-4 py-2.5 print:break-inside-avoid print:overflow-visible",
              isCaption ? "h-28 shrink-0 print:h-auto" : "lg:flex-1 lg:basis-0",
            )}
          >
            <h2
              className={clsx(
                "font-medium text-muted text-xs uppercase tracking-wide",
                panel.kind === "picture" && panel.frame ? "lg:absolute" : "mb-2",
              )}
            >
              {panel.title}
            </h2>
            <Content panel={panel} {...picking} />
          </section>
        );
      })}
    </div>
  );
}

function Tape({ symbols, read }: NonNullable<Slide["tape"]>): ReactNode {
  const { epsilon } = useNotation();
  return (
    <div
      role="img"
      aria-label={`${read} of the ${symbols.length} symbols of ${symbols.join("") || epsilon} are read`}
      className="flex shrink-0 flex-wrap justify-center gap-1 border-b p-2 font-diagram text-xl"
    >
      {symbols.length === 0 && epsilon}
      {symbols.map((symbol, index) => (
        <span
          key={index}
          className={clsx(
            "grid place-items-center rounded-md border",
            symbols.length > 40 ? "size-5 text-sm" : "size-8",
            index === read - 1 ? "border-accent bg-accent text-on-accent" : index < read && "bg-subtle text-muted",
          )}
        >
          {symbol}
        </span>
      ))}
    </div>
  );
}

export function Stage({ slide: { main, aside, tape }, ...picking }: { slide: Slide } & Picking): ReactNode {
  return (
    <div
      className={clsx(
        CARD_CLASS,
        "flex min-h-0 flex-col overflow-hidden bg-canvas! lg:flex-1 print:break-inside-avoid print:overflow-visible print:shadow-none",
      )}
    >
      {tape && <Tape {...tape} />}
      <div className="flex min-h-0 flex-1 max-lg:flex-col">
        <Column panels={main} className="lg:flex-1" {...picking} />
        <Column
          panels={aside}
          className={clsx(
            "bg-surface max-lg:border-t lg:max-w-1/2 lg:border-l",
            aside[0]?.kind === "lines" ? "lg:w-[30%]" : "lg:min-w-[28%]",
            aside[0]?.kind === "picture" && "lg:w-[38%]",
          )}
        />
      </div>
    </div>
  );
}
