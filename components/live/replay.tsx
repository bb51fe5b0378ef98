"use client";

import { ArchiveRestore, ChevronLeft, ChevronRight, Pause, Play } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { DiagramView } from "@/components/picture/diagram-view";
import { Button } from "@/components/ui/button";
import { IconButton } from "@/components/ui/icon-button";
import { LocalTime } from "@/components/ui/local-time";
import { useNotation } from "@/components/ui/notation";
import { applyBatch } from "@/lib/diagram/apply.ts";
import type { Diagram, Mark } from "@/lib/diagram/types.ts";
import { describeBatch, placeOfBatch } from "@/lib/live/describe.ts";
import type { Timeline } from "@/lib/live/timeline.ts";

const LISTED = 8;
const SLOWEST_STEP_MILLISECONDS = 700;
const FASTEST_STEP_MILLISECONDS = 120;
/** A long history is played faster, and then with longer strides, to take about this long. */
const PLAY_MILLISECONDS = 45_000;

export function Replay({
  timeline,
  onRestore,
}: {
  timeline: Timeline;
  onRestore: (version: Diagram) => void;
}): ReactNode {
  const last = timeline.entries.length;
  const [seq, setSeq] = useState(last);
  const [wantsPlay, setWantsPlay] = useState(false);
  const isPlaying = wantsPlay && seq < last;
  const diagram = useMemo(() => timeline.at(seq), [timeline, seq]);
  const entry = seq > 0 ? timeline.entries[seq - 1] : null;
  const marks = useMemo((): Mark[] => (entry ? [{ tone: "new", ...placeOfBatch(entry.edits) }] : []), [entry]);

  useEffect(() => {
    if (!isPlaying) return;
    const pause = Math.min(SLOWEST_STEP_MILLISECONDS, Math.max(FASTEST_STEP_MILLISECONDS, PLAY_MILLISECONDS / last));
    const stride = Math.max(1, Math.round((last * pause) / PLAY_MILLISECONDS));
    const timer = setInterval(() => setSeq((now) => Math.min(last, now + stride)), pause);
    return () => clearInterval(timer);
  }, [isPlaying, last]);

  function goTo(target: number): void {
    setWantsPlay(false);
    setSeq(Math.max(0, Math.min(last, target)));
  }

  function togglePlay(): void {
    if (seq === last) setSeq(0);
    setWantsPlay(!isPlaying);
  }

  return (
    <>
      <div className="grid gap-4 md:grid-cols-[minmax(0,1fr)_19rem]">
        <div className="flex h-64 flex-col gap-2 rounded-xl border bg-canvas p-3 md:h-[26rem]">
          <DiagramView diagram={diagram} marks={marks} label={`The diagram after edit ${seq}`} className="flex-1" />
          {diagram.fields.length > 0 && (
            <p className="wrap-anywhere line-clamp-3 shrink-0 border-t pt-2 text-sm">
              <span className="text-muted">Typed: </span>
              {diagram.fields.map(({ text }) => text).join(" · ")}
            </p>
          )}
        </div>
        <EditList timeline={timeline} seq={seq} onPick={goTo} />
      </div>
      <div className="flex flex-wrap items-center gap-x-1 gap-y-3">
        <IconButton icon={isPlaying ? Pause : Play} label={isPlaying ? "Pause" : "Replay"} onClick={togglePlay} />
        <IconButton icon={ChevronLeft} label="Earlier edit" onClick={() => goTo(seq - 1)} />
        <IconButton icon={ChevronRight} label="Later edit" onClick={() => goTo(seq + 1)} />
        <input
          type="range"
          aria-label="Version"
          aria-valuetext={entry ? `Edit ${seq} of ${last}, by ${entry.author}` : "The beginning"}
          min={0}
          max={last}
          value={seq}
          onChange={(event) => goTo(event.target.valueAsNumber)}
          className="mx-2 h-6 min-w-36 flex-1 accent-accent"
        />
        <span className="mr-3 min-w-16 text-muted text-sm tabular-nums">
          {seq} of {last}
        </span>
        <Button variant="primary" icon={ArchiveRestore} className="ml-auto" onClick={() => onRestore(diagram)}>
          Restore this version
        </Button>
      </div>
    </>
  );
}

/** A page of the log at a time, so that the rows hold still while one steps through them. */
function EditList({
  timeline,
  seq,
  onPick,
}: {
  timeline: Timeline;
  seq: number;
  onPick: (seq: number) => void;
}): ReactNode {
  const notation = useNotation();
  const last = timeline.entries.length;
  const first = Math.max(0, last - LISTED * (1 + Math.floor((last - Math.max(1, seq)) / LISTED)));
  const rows = useMemo(() => {
    let diagram = timeline.at(first);
    return timeline.entries.slice(first, first + LISTED).map((entry) => {
      const before = diagram;
      diagram = applyBatch(before, entry.edits);
      return { ...entry, what: describeBatch(entry.edits, before, diagram, notation) };
    });
  }, [timeline, first, notation]);

  return (
    <ol aria-label="Edits" className="min-w-0 space-y-1">
      {rows.map((row) => (
        <li key={row.seq}>
          <button
            type="button"
            aria-current={row.seq === seq ? "step" : undefined}
            title={`${row.author} ${row.what}`}
            onClick={() => onPick(row.seq)}
            className="block w-full rounded-lg border-transparent border-l-[3px] px-2.5 py-1.5 text-left hover:bg-subtle aria-[current]:border-accent aria-[current]:bg-accent-soft"
          >
            <span className="flex justify-between gap-2 text-muted text-xs">
              <span className="truncate">{row.author}</span>{" "}
              <span className="shrink-0">
                <LocalTime time={row.at} />
              </span>
            </span>{" "}
            <span className="block truncate text-sm">{row.what}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}
