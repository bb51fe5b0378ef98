"use client";

import { clsx } from "clsx";
import { Expand } from "lucide-react";
import type { ReactNode } from "react";
import { DiagramView } from "@/components/picture/diagram-view";
import { Dialog } from "@/components/ui/dialog";
import { IconButton } from "@/components/ui/icon-button";
import { useNotation } from "@/components/ui/notation";
import type { Given } from "@/lib/exercises/index.ts";
import { parseGrammar } from "@/lib/grammar/parse.ts";
import { printGrammar } from "@/lib/grammar/print.ts";
import type { Notation } from "@/lib/notation.ts";
import { parseRegex } from "@/lib/regex/parse.ts";
import { printRegex } from "@/lib/regex/print.ts";

/** Written out afresh, so that it is in the course's notation and a `+` cannot be misread. */
export function restate(type: "expression" | "grammar", text: string, notation: Notation): string {
  const parsed = type === "expression" ? parseRegex(text) : parseGrammar(text);
  if (!parsed.ok) return text;
  return "regex" in parsed ? printRegex(parsed.regex, notation) : printGrammar(parsed.grammar, notation);
}

export function Formula({ text }: { text: string }): ReactNode {
  return <p className="wrap-anywhere whitespace-pre-wrap font-diagram text-xl leading-relaxed">{text}</p>;
}

function Figure({ caption, children }: { caption: string; children: ReactNode }): ReactNode {
  return (
    <figure className="relative flex min-w-0 flex-1 basis-64 flex-col gap-1">
      <figcaption className="font-medium text-[13px] text-muted">{caption}</figcaption>
      {children}
    </figure>
  );
}

/** The machines, expression or grammar that a problem starts from. */
export function GivenView({ given, className }: { given: Given; className?: string }): ReactNode {
  const notation = useNotation();
  return (
    <div className={clsx("flex flex-wrap gap-4", className)}>
      {given.machines?.map(({ label, diagram }) => (
        <Figure key={label} caption={label}>
          <DiagramView diagram={diagram} label={`Given: ${label}`} className="max-h-96" />
          <Dialog
            width="full"
            title={label}
            trigger={
              <IconButton icon={Expand} label={`Enlarge ${label}`} className="-top-1.5 absolute! right-0 size-8!" />
            }
          >
            <DiagramView diagram={diagram} label={`${label}, enlarged`} className="h-[75dvh]" />
          </Dialog>
        </Figure>
      ))}
      {given.expression !== undefined && (
        <Figure caption="Expression">
          <Formula text={restate("expression", given.expression, notation)} />
        </Figure>
      )}
      {given.grammar !== undefined && (
        <Figure caption="Grammar">
          <Formula text={restate("grammar", given.grammar, notation)} />
        </Figure>
      )}
    </div>
  );
}
