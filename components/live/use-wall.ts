"use client";

import { startTransition, useEffect, useState } from "react";
import type { Notices, WallTile } from "@/lib/live/protocol.ts";
import { holdSocket, keepAsking } from "./tab-socket";

export interface Wall {
  /** By diagram id, once it has arrived. A tile that has not changed keeps its identity, and so does its diagram. */
  readonly tiles: ReadonlyMap<string, WallTile>;
  /** False while connecting or offline, when the tiles may be out of date. */
  readonly isLive: boolean;
  readonly error: string | null;
}

function merge(tiles: Wall["tiles"], notice: Notices["wall"], wanted: readonly string[]): Wall["tiles"] {
  const next = new Map([...tiles].filter(([id]) => wanted.includes(id)));
  for (const { diagramId, ...change } of notice.tiles) {
    const { diagram, online = [], lastEditAt = null } = { ...next.get(diagramId), ...change };
    if (diagram && wanted.includes(diagramId)) next.set(diagramId, { diagram, online, lastEditAt });
  }
  return next;
}

/** For staff: follows up to 100 of a course's workspace diagrams, about once a second and unseen. One for each tab. */
export function useWall(courseId: string, diagramIds: readonly string[]): Wall {
  const [wall, setWall] = useState<Wall>({ tiles: new Map(), isLive: false, error: null });
  const key = diagramIds.toSorted().join(" ");

  useEffect(() => {
    const wanted = key === "" ? [] : key.split(" ");
    const { transport, release } = holdSocket();
    const answered = (error: string | null): void => setWall((old) => ({ ...old, isLive: error === null, error }));
    const cleanups = [
      // As a transition, so that React draws the tiles between frames.
      transport.on("wall", (notice) =>
        startTransition(() => setWall((old) => ({ ...old, tiles: merge(old.tiles, notice, wanted) }))),
      ),
      transport.on("unfollowed", ({ error }) => setWall({ tiles: new Map(), isLive: false, error })),
      transport.connected.subscribe(() => setWall((old) => ({ ...old, isLive: false }))),
      keepAsking(transport, "follow", { courseId, diagramIds: wanted }, answered),
      () => transport.send("unfollow", {}),
      release,
    ];
    return () => {
      for (const cleanup of cleanups) cleanup();
    };
  }, [courseId, key]);
  return wall;
}
