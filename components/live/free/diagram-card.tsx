"use client";

import { clsx } from "clsx";
import { Link2, Trash2 } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { DiagramView } from "@/components/picture/diagram-view";
import { Confirm } from "@/components/ui/dialog";
import { IconButton } from "@/components/ui/icon-button";
import { CARD_CLASS } from "@/components/ui/layout";
import { LocalTime } from "@/components/ui/local-time";
import { Badge } from "@/components/ui/status";
import { type Action, useAction } from "@/components/ui/use-action";
import type { Diagram } from "@/lib/diagram/types.ts";
import { RenameButton, type Renaming } from "./rename";

interface DiagramCardProps extends Renaming {
  updatedAt: Date;
  isShared: boolean;
  stateCount: number;
  /** Null when it is too large to make out at this size. */
  preview: Diagram | null;
  remove: Action<{ id: string }, void>;
}

export function DiagramCard(props: DiagramCardProps): ReactNode {
  const { id, title, updatedAt, isShared, stateCount, preview, rename, remove } = props;
  const removal = useAction(remove, { success: "Deleted" });
  return (
    <li className={clsx(CARD_CLASS, "relative overflow-hidden transition-colors hover:border-line-strong")}>
      <div aria-hidden className="flex h-40 items-center justify-center border-b bg-canvas p-3 text-muted text-sm">
        {preview ? <DiagramView diagram={preview} label={title} className="size-full" /> : `${stateCount} states`}
      </div>
      <div className="flex items-center py-2.5 pr-2 pl-4">
        <div className="min-w-0 flex-1">
          <Link
            href={`/diagrams/${id}`}
            prefetch={false}
            className="block truncate font-medium after:absolute after:inset-0"
          >
            {title}
          </Link>
          <p className="flex h-5 items-center gap-2 text-[13px] text-muted">
            <LocalTime time={updatedAt} />
            {isShared && <Badge icon={Link2}>Shared</Badge>}
          </p>
        </div>
        <RenameButton id={id} title={title} rename={rename} />
        <Confirm
          title={`Delete “${title}”?`}
          description="Its history and chat go with it, and its links stop working. This cannot be undone."
          confirmLabel="Delete"
          danger
          onConfirm={() => removal.run({ id })}
          trigger={<IconButton icon={Trash2} label="Delete the diagram" className="text-muted" />}
        />
      </div>
    </li>
  );
}
