"use client";

import { clsx } from "clsx";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { DropOverlay } from "@/components/files/drop-overlay";
import { useFileImport } from "@/components/files/use-file-import";
import { DiagramView } from "@/components/picture/diagram-view";
import { Button } from "@/components/ui/button";
import { CARD_CLASS, Page, PageHeader } from "@/components/ui/layout";
import { useNotation } from "@/components/ui/notation";
import { Notice } from "@/components/ui/status";
import { CONSTRUCTIONS, type ConstructionId, inNotation, titleOf } from "@/lib/workbench/catalogue.ts";
import { type Job, jobOf, machineSource, NO_SOURCE, type Source } from "@/lib/workbench/job.ts";
import { SourceDialog } from "./source-dialog";

export interface Example {
  readonly section: string;
  readonly job: Job;
  readonly text: string;
}

const FIRST_CONSTRUCTION: Record<Source["type"], ConstructionId> = {
  machine: "subset",
  result: "subset",
  expression: "thompson",
  grammar: "grammar-type",
};

function Thumbnail({ source }: { source: Source }): ReactNode {
  if (source.type === "result") return null;
  if (source.type === "machine")
    return <DiagramView diagram={source.diagram} label="Example" largestScale={0.8} className="h-full flex-1" />;
  return <span className="whitespace-pre font-diagram text-xl">{source.text}</span>;
}

function ExampleCard({ job, text, onOpen }: Example & { onOpen: (job: Job) => void }): ReactNode {
  const notation = useNotation();
  return (
    <li
      className={clsx(
        CARD_CLASS,
        "relative flex flex-col overflow-hidden transition-colors hover:border-accent has-focus-visible:outline-2 has-focus-visible:outline-accent",
      )}
    >
      <div aria-hidden className="flex h-32 items-center justify-center gap-2 border-b bg-canvas p-2">
        <Thumbnail source={job.first} />
        {CONSTRUCTIONS[job.construction].takesTwo && <Thumbnail source={job.second} />}
      </div>
      <div className="space-y-1 p-4">
        <h3 className="font-semibold">
          <button
            type="button"
            className="text-left outline-none after:absolute after:inset-0"
            onClick={() => onOpen(job)}
          >
            {titleOf(job.construction, notation)}
          </button>
        </h3>
        <p className="text-muted text-sm">{inNotation(text, notation)}</p>
      </div>
    </li>
  );
}

interface GalleryProps {
  examples: readonly Example[];
  error?: string;
  onOpen: (job: Job) => void;
}

export function Gallery({ examples, error, onOpen }: GalleryProps): ReactNode {
  const begin = (source: Source): void => onOpen(jobOf(FIRST_CONSTRUCTION[source.type], source));
  const { dropHandlers, isOver } = useFileImport((diagram) => begin(machineSource(diagram)));
  const own = (
    <SourceDialog
      title="Your own input"
      source={NO_SOURCE}
      onUse={begin}
      trigger={
        <Button variant="primary" icon={Plus}>
          Use your own input
        </Button>
      }
    />
  );
  return (
    <div className="relative" {...dropHandlers}>
      <Page>
        <PageHeader
          title="Workbench"
          description="Watch any construction happen, one step and one reason at a time. Begin with an example, or with your own expression, grammar, drawing or file."
          actions={own}
        />
        {error && <Notice tone="danger">{error}</Notice>}
        {[...new Set(examples.map(({ section }) => section))].map((section) => (
          <section key={section} className="space-y-3">
            <h2 className="font-semibold text-lg">{section}</h2>
            <ul className="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
              {examples.map(
                (example) =>
                  example.section === section && (
                    <ExampleCard key={example.job.construction} {...example} onOpen={onOpen} />
                  ),
              )}
            </ul>
          </section>
        ))}
      </Page>
      {isOver && <DropOverlay />}
    </div>
  );
}
