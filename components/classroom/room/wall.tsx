"use client";

import { ChevronLeft, ChevronRight, Users } from "lucide-react";
import { Dialog } from "radix-ui";
import { type ReactNode, useMemo, useState } from "react";
import { useWall } from "@/components/live/use-wall";
import { IconButton } from "@/components/ui/icon-button";
import { Badge, EmptyState, Notice } from "@/components/ui/status";
import { Segmented } from "@/components/ui/tabs";
import {
  type Seat,
  type SeatState,
  STUCK_AFTER_MINUTES,
  STUCK_AFTER_WRONG_ATTEMPTS,
  stateOf,
} from "@/lib/coursework/room.ts";
import type { Given } from "@/lib/exercises/index.ts";
import { ProjectorScreen } from "../projector";
import { useServerTime } from "../work/use-server-time";
import { SEAT_LOOKS, SeatTile } from "./seat-tile";

const PAGE_SIZE = 100;

type Filter = SeatState | "all";

interface WallProps {
  courseId: string;
  /** As text, so that a refresh of the page that changes nothing redraws nothing. */
  givenJson: string;
  seats: readonly Seat[];
  now: number;
  problemLinks: ReactNode;
}

export function Wall({ courseId, givenJson, seats, problemLinks, ...fromServer }: WallProps): ReactNode {
  const given = useMemo((): Given => JSON.parse(givenJson), [givenJson]);
  const now = useServerTime(fromServer.now);
  const [filter, setFilter] = useState<Filter>("all");
  const [wantedPage, setPage] = useState(0);
  const [projectedId, setProjectedId] = useState<string | null>(null);
  const projected = seats.find(({ id }) => id === projectedId);
  const passes = (seat: Seat): boolean => filter === "all" || stateOf(seat, now) === filter;

  // A small class is followed whole. A large one is paged by what the server last said of everyone.
  const listed = seats.length > PAGE_SIZE ? seats.filter(passes) : seats;
  const pageCount = Math.max(1, Math.ceil(listed.length / PAGE_SIZE));
  const page = Math.min(wantedPage, pageCount - 1);
  const onPage = listed.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
  const followed = projected && !onPage.some(({ id }) => id === projected.id) ? [projected] : onPage;
  const { tiles, isLive, error } = useWall(
    courseId,
    followed.flatMap(({ canvas }) => canvas?.diagramId ?? []),
  );
  const tileOf = (seat: Seat) => tiles.get(seat.canvas?.diagramId ?? "");

  function asItIsNow(seat: Seat): Seat {
    const tile = tileOf(seat);
    return tile
      ? { ...seat, onlineCount: tile.online.length, activeAt: Math.max(tile.lastEditAt ?? 0, seat.activeAt ?? 0) }
      : seat;
  }

  const states = seats.map((seat) => stateOf(asItIsNow(seat), now));
  const options = [
    { value: "all" as Filter, label: `All (${seats.length})` },
    ...Object.entries(SEAT_LOOKS).map(([value, { label }]) => ({
      value: value as Filter,
      label: `${label} (${states.filter((state) => state === value).length})`,
    })),
  ];
  const shown = onPage.map(asItIsNow).filter(passes);
  const projectedDiagram = projected && tileOf(projected)?.diagram;

  return (
    <>
      <div className="flex flex-wrap items-center gap-3">
        {problemLinks}
        <Segmented label="Show" value={filter} options={options} onChange={setFilter} />
        <Badge tone={isLive ? "success" : "warning"} className="ml-auto">
          {isLive ? "Live" : "Connecting…"}
        </Badge>
        {pageCount > 1 && (
          <div className="flex items-center text-sm">
            <IconButton
              icon={ChevronLeft}
              label="Previous page"
              disabled={page === 0}
              onClick={() => setPage(page - 1)}
            />
            {page + 1} of {pageCount}
            <IconButton
              icon={ChevronRight}
              label="Next page"
              disabled={page === pageCount - 1}
              onClick={() => setPage(page + 1)}
            />
          </div>
        )}
      </div>
      {error && <Notice tone="danger">{error}</Notice>}
      {shown.length === 0 && (
        <EmptyState icon={Users} title={seats.length === 0 ? "No students yet" : "Nobody just now"}>
          {filter === "stuck" &&
            `Stuck means online with no edit for ${STUCK_AFTER_MINUTES} minutes, or ${STUCK_AFTER_WRONG_ATTEMPTS} wrong attempts.`}
        </EmptyState>
      )}
      <ul aria-label="Canvases" className="grid grid-cols-[repeat(auto-fill,minmax(15.5rem,1fr))] gap-4">
        {shown.map((seat) => (
          <SeatTile
            key={seat.id}
            id={seat.id}
            name={seat.name}
            workspaceId={seat.canvas?.workspaceId}
            state={stateOf(seat, now)}
            onlineCount={seat.onlineCount}
            wrongAttempts={seat.wrongAttempts}
            given={seat.given ?? given}
            diagram={tileOf(seat)?.diagram}
            onProject={setProjectedId}
          />
        ))}
      </ul>
      <Dialog.Root open={Boolean(projected)} onOpenChange={() => setProjectedId(null)}>
        {projectedDiagram && <ProjectorScreen given={projected.given ?? given} answer={projectedDiagram} />}
      </Dialog.Root>
    </>
  );
}
