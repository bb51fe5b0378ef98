import { useViewport } from "@xyflow/react";
import { Eye, MousePointer2 } from "lucide-react";
import { type ReactNode, useCallback, useEffect } from "react";
import { usePart } from "@/components/live/use-observable";
import { rimRect } from "@/lib/diagram/geometry";
import { grow } from "@/lib/diagram/geometry/plane";
import type { Peer, Presence } from "@/lib/diagram/session";
import { useEditor, useValue } from "../model/context";
import type { Camera } from "../surface/camera";
import { rectOf } from "../surface/elements";
import { Layer } from "../surface/overlay";
import type { Scene } from "../surface/scene";
import type { CanvasParts } from "../surface/use-canvas";

/** No red, which marks defects, and no indigo, which marks one's own selection. */
const HUES = [150, 325, 65, 225, 115, 190];
/** A dropped state stays where it was dragged on the others' screens until the stored move has had time to arrive. */
const DROP_LINGER_MILLISECONDS = 300;
const MOST_FOLLOWABLE = 4;

/** The same for a person on every screen. A name always goes with it. */
function colourOf({ userId }: Peer): string {
  const hue = HUES[[...userId].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % HUES.length];
  return `light-dark(oklch(0.47 0.12 ${hue}), oklch(0.8 0.11 ${hue}))`;
}

/** Tells the others of this user's cursor, selection and drag. Gives the function that tells them of the view. */
export function usePublishedActivity(presence: Presence | undefined, { camera, pointer }: CanvasParts): () => void {
  const editor = useEditor();
  useEffect(() => {
    if (!presence) return;
    let lingering: ReturnType<typeof setTimeout> | undefined;
    const stops = [
      pointer.position.subscribe(() => presence.publish({ cursor: pointer.position.get() })),
      editor.selection.subscribe(() =>
        presence.publish({ selection: editor.selected.flatMap((item) => (item.kind === "arrow" ? [] : [item.id])) }),
      ),
      editor.preview.subscribe(() => {
        const moves = editor.preview
          .get()
          .edits.filter((edit) => edit.kind === "move-state" || edit.kind === "move-note");
        const publish = (): void => presence.publish({ dragging: moves.map(({ id, x, y }) => ({ id, x, y })) });
        clearTimeout(lingering);
        if (moves.length > 0) publish();
        else lingering = setTimeout(publish, DROP_LINGER_MILLISECONDS);
      }),
    ];
    return () => {
      for (const stop of stops) stop();
      clearTimeout(lingering);
      presence.publish({ cursor: null, selection: [], dragging: [] });
    };
  }, [editor, presence, pointer]);

  return useCallback(() => {
    // Two people who follow each other would otherwise chase for ever.
    if (camera.leader.get() === null) presence?.publish({ view: { ...camera.centre(), zoom: camera.zoom } });
  }, [presence, camera]);
}

/** The others' selections and cursors, on the diagram. */
export function PeerMarks({ presence, scene }: { presence: Presence; scene: Scene }): ReactNode {
  const peers = useValue(presence);
  const picture = useValue(scene);
  const { zoom } = useViewport();
  return (
    <>
      <Layer>
        {peers.map((peer) => (
          <g
            key={peer.id}
            data-peer-selection={peer.name}
            fill="none"
            style={{ stroke: colourOf(peer) }}
            strokeWidth={2}
          >
            {peer.selection.map((id) => {
              const state = picture.states.get(id);
              const note = state ? undefined : picture.notes.find((shape) => shape.id === id);
              if (note) return <rect key={id} {...rectOf(grow(note.box, 7))} rx={11} />;
              return (
                state && (
                  <rect key={id} {...rimRect(state, 10)} rx={12} transform={`translate(${state.x} ${state.y})`} />
                )
              );
            })}
          </g>
        ))}
      </Layer>

      {peers.map((peer) => {
        // Someone on a keyboard or a touch screen has no cursor, so their name sits by what they hold.
        const held = picture.states.get(peer.selection[0]);
        const at = peer.cursor ?? (held && { x: held.x + held.halfWidth, y: held.y + held.halfHeight });
        return (
          at && (
            <div
              key={peer.id}
              aria-hidden
              data-peer-cursor={peer.name}
              className="pointer-events-none absolute top-0 left-0 z-10 origin-top-left transition-[translate] duration-75 ease-linear"
              style={{ translate: `${at.x}px ${at.y}px`, scale: 1 / zoom, color: colourOf(peer) }}
            >
              {peer.cursor && <MousePointer2 className="-mt-0.5 -ml-0.5 size-4 fill-current" />}
              <span
                className="ml-3 block max-w-40 truncate rounded-md px-1.5 py-0.5 font-medium text-on-accent text-xs"
                style={{ background: colourOf(peer) }}
              >
                {peer.name}
              </span>
            </div>
          )
        );
      })}
    </>
  );
}

function initialsOf(name: string): string {
  const firsts = name.split(/\s+/).flatMap((word) => [...word].slice(0, 1));
  return (firsts.length > 1 ? `${firsts[0]}${firsts.at(-1)}` : firsts.join("")).toUpperCase();
}

export function FollowButtons({ presence, camera }: { presence: Presence; camera: Camera }): ReactNode {
  const leaderId = useValue(camera.leader);
  const followable = (): Peer[] => presence.get().filter(({ view }) => view !== null);
  usePart(presence, () => String(followable().map(({ id }) => id)));

  useEffect(() => {
    if (leaderId === null) return;
    let shown = "";
    const follow = (): void => {
      const view = presence.get().find(({ id }) => id === leaderId)?.view;
      if (!view) camera.leader.set(null);
      else if (JSON.stringify(view) !== shown) camera.lookAt(view, view.zoom, 80);
      shown = JSON.stringify(view);
    };
    follow();
    return presence.subscribe(follow);
  }, [presence, camera, leaderId]);

  const peers = followable();
  return (
    <div className="pointer-events-auto flex flex-wrap justify-end gap-1 pt-0.5">
      {peers
        .filter(({ id }, index) => index < MOST_FOLLOWABLE || id === leaderId || peers[index].isStaff)
        .map((peer) => (
          <button
            key={peer.id}
            type="button"
            aria-label={
              peer.id === leaderId ? `Following ${peer.name}` : `${initialsOf(peer.name)}: follow ${peer.name}`
            }
            aria-pressed={peer.id === leaderId}
            title={peer.id === leaderId ? "Stop following" : `Follow ${peer.name}`}
            className="inline-flex h-7 min-w-7 max-w-52 items-center justify-center gap-1.5 rounded-full font-semibold text-on-accent text-xs shadow-card aria-pressed:px-2.5"
            style={{ background: colourOf(peer) }}
            onClick={() => (peer.id === leaderId ? camera.holdStill() : camera.follow(peer.id))}
          >
            {peer.id === leaderId && <Eye aria-hidden className="size-3.5 shrink-0" />}
            <span className="truncate">{peer.id === leaderId ? `Following ${peer.name}` : initialsOf(peer.name)}</span>
          </button>
        ))}
    </div>
  );
}
