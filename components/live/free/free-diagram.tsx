"use client";

import { CopyPlus, Footprints } from "lucide-react";
import type { ReactNode } from "react";
import { DiagramEditor } from "@/components/canvas/diagram-editor";
import { IconButton } from "@/components/ui/icon-button";
import { BackLink } from "@/components/ui/layout";
import { useNotation } from "@/components/ui/notation";
import { diagramLink } from "@/lib/workbench/link.ts";
import { LiveDiagram } from "../live-diagram";
import type { DiagramAddress } from "../open-diagrams";
import { type CreateDiagram, useCreateDiagram } from "./new-diagram";

interface FreeDiagramProps extends DiagramAddress {
  title: string;
  create: CreateDiagram;
  afterTitle?: ReactNode;
  actions?: ReactNode;
}

export function FreeDiagram({ title, create, afterTitle, actions, ...address }: FreeDiagramProps): ReactNode {
  const copying = useCreateDiagram(create);
  const notation = useNotation();
  const isSignedIn = address.userId !== null;
  return (
    <div className="flex h-[calc(100dvh-3.5rem)] flex-col">
      <LiveDiagram {...address}>
        {({ session, presence, tools }) => (
          <>
            <div className="flex flex-wrap items-center gap-x-3 border-b bg-surface px-3 py-1.5 sm:px-5">
              <div className="flex min-w-0 flex-1 basis-64 items-center gap-1">
                {isSignedIn && (
                  <span className="mr-2 flex shrink-0 *:max-w-none">
                    <BackLink href="/diagrams" label="Diagrams" />
                  </span>
                )}
                <h1 className="truncate font-semibold">{title}</h1>
                {afterTitle}
              </div>
              <div className="ml-auto flex items-center gap-1">
                {tools}
                <IconButton
                  icon={Footprints}
                  label="Open in the workbench"
                  onClick={() => window.open(diagramLink(session.get().diagram, notation))}
                />
                {isSignedIn && (
                  <IconButton
                    icon={CopyPlus}
                    label="Make a copy"
                    onClick={() => copying.busy || copying.run({ title, diagram: session.get().diagram })}
                  />
                )}
                {actions}
              </div>
            </div>
            <div className="min-h-0 flex-1">
              <DiagramEditor session={session} presence={presence} kind="nfa" name={title} />
            </div>
          </>
        )}
      </LiveDiagram>
    </div>
  );
}
