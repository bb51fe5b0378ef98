import { FileUp } from "lucide-react";
import type { ReactNode } from "react";

/** Covers its nearest positioned ancestor while a file is dragged over it. */
export function DropOverlay(): ReactNode {
  return (
    <div className="pointer-events-none absolute inset-2 z-30 flex flex-col items-center justify-center gap-2 rounded-xl border-2 border-accent border-dashed bg-accent-soft/90 font-medium text-accent">
      <FileUp aria-hidden className="size-8" />
      Drop the file to open it here
    </div>
  );
}
