"use client";

import { clsx } from "clsx";
import { Check, CircleDashed, Hand, Hourglass, type LucideIcon, Moon, PenTool, Presentation } from "lucide-react";
import Link from "next/link";
import { memo, type ReactNode, useRef } from "react";
import { AnswerView } from "@/components/exercises/answer-view";
import { CARD_CLASS } from "@/components/ui/layout";
import { Badge, type Tone } from "@/components/ui/status";
import type { SeatState } from "@/lib/coursework/room.ts";
import type { Diagram } from "@/lib/diagram/types.ts";
import type { Given } from "@/lib/exercises/index.ts";
import { countOf } from "@/lib/text/count.ts";
import { useWhileInSight } from "./use-while-in-sight";

export const SEAT_LOOKS: Record<SeatState, { label: string; tone: Tone; icon: LucideIcon }> = {
  help: { label: "Asking for help", tone: "danger", icon: Hand },
  stuck: { label: "Stuck", tone: "warning", icon: Hourglass },
  working: { label: "Working", tone: "accent", icon: PenTool },
  done: { label: "Done", tone: "success", icon: Check },
  away: { label: "Away", tone: "neutral", icon: Moon },
  "not-started": { label: "Not started", tone: "neutral", icon: CircleDashed },
};

/** Drawing a huge machine takes long enough to stall the whole wall. */
const MOST_ARROWS_DRAWN = 150;

interface SeatTileProps {
  id: string;
  name: string;
  workspaceId: string | undefined;
  state: SeatState;
  onlineCount: number;
  wrongAttempts: number;
  given: Given;
  diagram: Diagram | undefined;
  onProject: (seatId: string) => void;
}

function Thumbnail({
  given,
  diagram,
  workspaceId,
}: Pick<SeatTileProps, "given" | "diagram" | "workspaceId">): ReactNode {
  if (diagram && diagram.transitions.length + diagram.states.length <= MOST_ARROWS_DRAWN)
    return <AnswerView given={given} answer={diagram} />;
  const waiting = workspaceId ? "Loading…" : "Not opened yet";
  return (
    <p className="grid h-full place-items-center text-muted text-sm">
      {diagram ? `${countOf(diagram.states.length, "state")}: join to see it` : waiting}
    </p>
  );
}

/** Takes plain values, so that an edit on one canvas redraws one tile. */
export const SeatTile = memo(function SeatTile(props: SeatTileProps): ReactNode {
  const { id, name, workspaceId, state, onlineCount, wrongAttempts, given, diagram, onProject } = props;
  const tile = useRef<HTMLLIElement>(null);
  const drawn = useWhileInSight(tile, diagram);
  const { label, tone, icon } = SEAT_LOOKS[state];
  const facts = [onlineCount > 0 && `${onlineCount} online`, wrongAttempts > 0 && `${wrongAttempts} wrong`].filter(
    Boolean,
  );
  return (
    <li
      ref={tile}
      aria-label={name}
      className={clsx(
        CARD_CLASS,
        "relative min-w-0 overflow-hidden has-[a:hover]:border-accent",
        state === "help" && "ring-2 ring-danger",
      )}
    >
      <div
        inert
        className={clsx(
          "h-40 overflow-hidden border-b bg-canvas p-2 [content-visibility:auto]",
          given.form.type !== "drawing" && "*:[zoom:0.6]",
        )}
      >
        <Thumbnail given={given} diagram={drawn} workspaceId={workspaceId} />
      </div>
      <div className="flex items-center gap-2 py-2 pr-1.5 pl-3 text-sm">
        <div className="min-w-0 flex-1 space-y-1">
          {workspaceId ? (
            <Link
              href={`/work/${workspaceId}`}
              prefetch={false}
              aria-label={`Join ${name}`}
              className="block truncate font-medium after:absolute after:inset-0"
            >
              {name}
            </Link>
          ) : (
            <p className="truncate font-medium">{name}</p>
          )}
          <p className="flex items-center gap-2 whitespace-nowrap text-muted text-xs">
            <Badge tone={tone} icon={icon}>
              {label}
            </Badge>
            <span className="truncate">{facts.join(" · ")}</span>
          </p>
        </div>
        {diagram && (
          <button
            type="button"
            title="Project without the name"
            aria-label={`Project the work of ${name}`}
            className="relative rounded-lg p-2 text-muted hover:bg-subtle"
            onClick={() => onProject(id)}
          >
            <Presentation aria-hidden className="size-4" />
          </button>
        )}
      </div>
    </li>
  );
});
