"use client";

import { type ClipboardEvent, type DragEvent, useEffect, useMemo, useRef, useState } from "react";
import { type OnImport, openMachine } from "./open-machine";
import { announceFailure } from "./warnings";

export interface FileImport {
  /** Spread on the element that takes dropped files. */
  readonly dropHandlers: Record<"onDragOver" | "onDragLeave" | "onDrop", (event: DragEvent) => void>;
  /** Opens the file or text on the clipboard, unless it is being pasted into a field. */
  readonly onPaste: (event: ClipboardEvent | globalThis.ClipboardEvent) => void;
  /** A file is being dragged over the element: show `<DropOverlay>`. */
  readonly isOver: boolean;
}

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer.types.includes("Files");
}

export function useFileImport(onImport: OnImport): FileImport {
  const [isOver, setOver] = useState(false);
  // Reading takes a moment, and the import must land on the drawing as it is by then.
  const latest = useRef(onImport);
  useEffect(() => {
    latest.current = onImport;
  });

  const handlers = useMemo((): Omit<FileImport, "isOver"> => {
    async function open(source: File | string): Promise<void> {
      const error = await openMachine(source, (diagram) => latest.current(diagram));
      if (error)
        announceFailure(`${typeof source === "string" ? "The pasted text" : source.name} was not opened`, error);
    }
    return {
      dropHandlers: {
        onDragOver(event) {
          if (!carriesFiles(event)) return;
          event.preventDefault();
          setOver(true);
        },
        onDragLeave(event) {
          if (!(event.relatedTarget instanceof Node && event.currentTarget.contains(event.relatedTarget)))
            setOver(false);
        },
        onDrop(event) {
          if (!carriesFiles(event)) return;
          event.preventDefault();
          setOver(false);
          const { files } = event.dataTransfer;
          if (files.length === 1) void open(files[0]);
          else announceFailure("Nothing was opened", "A canvas holds one machine. Drop one file at a time.");
        },
      },
      onPaste(event) {
        if (event.target instanceof Element && event.target.closest("input, textarea, [contenteditable]")) return;
        // Text comes first: a spreadsheet also puts a picture of its cells on the clipboard.
        const source = event.clipboardData?.getData("text/plain") || event.clipboardData?.files[0];
        if (!source) return;
        event.preventDefault();
        void open(source);
      },
    };
  }, []);

  return { ...handlers, isOver };
}
