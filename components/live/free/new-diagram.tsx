"use client";

import { Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useTransition } from "react";
import { ImportButton } from "@/components/files/import-button";
import { Button } from "@/components/ui/button";
import { type Action, useAction } from "@/components/ui/use-action";
import type { Diagram } from "@/lib/diagram/types.ts";

interface Draft {
  title?: string;
  diagram?: Diagram;
}

export type CreateDiagram = Action<Draft, string>;

/** Makes a free diagram, and goes to it. */
export function useCreateDiagram(create: CreateDiagram): { run: (draft: Draft) => unknown; busy: boolean } {
  const router = useRouter();
  const [isLeaving, leave] = useTransition();
  const { run, busy } = useAction(create, {
    onSuccess: (id) => leave(() => router.push(`/diagrams/${id}`)),
    keepPage: true,
  });
  return { run, busy: busy || isLeaving };
}

export function NewDiagram({ create }: { create: CreateDiagram }): ReactNode {
  const { run, busy } = useCreateDiagram(create);
  return (
    <>
      <ImportButton onImport={(diagram) => void run({ title: "Imported diagram", diagram })} />
      <Button variant="primary" icon={Plus} busy={busy} onClick={() => run({})}>
        New diagram
      </Button>
    </>
  );
}
