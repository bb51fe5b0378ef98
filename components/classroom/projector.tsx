"use client";

import { Presentation, X } from "lucide-react";
import { Dialog } from "radix-ui";
import { type ReactNode, useMemo } from "react";
import { AnswerView } from "@/components/exercises/answer-view";
import { GivenView } from "@/components/exercises/given-view";
import { Button } from "@/components/ui/button";
import type { Diagram } from "@/lib/diagram/types.ts";
import type { Given } from "@/lib/exercises/index.ts";

interface Showing {
  given: Given;
  answer: Diagram;
}

/** Covers the whole page, so that no name shows behind it. Notes are left out, since people sign them. */
export function ProjectorScreen({ given, answer }: Showing): ReactNode {
  const unsigned = useMemo(() => ({ ...answer, notes: [] }), [answer]);
  const isDrawn = given.form.type === "drawing";
  return (
    <Dialog.Portal>
      <Dialog.Content
        aria-describedby={undefined}
        className="fixed inset-0 z-50 flex flex-col gap-4 bg-surface p-6 outline-none"
      >
        <div className="flex items-start justify-between gap-4">
          <Dialog.Title className="font-semibold text-2xl">{given.prompt}</Dialog.Title>
          <Dialog.Close asChild>
            <Button icon={X}>Close</Button>
          </Dialog.Close>
        </div>
        <div className="flex min-h-0 flex-1 gap-8 max-md:flex-col">
          <GivenView given={given} className="content-center overflow-auto empty:hidden md:w-[30%] [&_svg]:w-full" />
          <div
            className={`min-h-0 min-w-0 flex-1 ${isDrawn ? "*:max-h-none! [&_svg]:size-full" : "overflow-auto [zoom:1.6]"}`}
          >
            <AnswerView given={given} answer={unsigned} />
          </div>
        </div>
      </Dialog.Content>
    </Dialog.Portal>
  );
}

export function ProjectButton(showing: Showing): ReactNode {
  return (
    <Dialog.Root>
      <Dialog.Trigger asChild>
        <Button size="small" icon={Presentation}>
          Project
        </Button>
      </Dialog.Trigger>
      <ProjectorScreen {...showing} />
    </Dialog.Root>
  );
}
