import type { Diagram } from "@/lib/diagram/types.ts";
import { announce } from "./warnings";

export type OnImport = (diagram: Diagram) => void;

/** Hands the machine in a file or a text to `onImport` and shows its warnings; or gives the reason why it cannot. */
export async function openMachine(source: File | string, onImport: OnImport): Promise<string | null> {
  const outcome = await import("@/lib/formats/import-diagram.ts")
    .then(({ importDiagram }) => importDiagram(source))
    .catch(
      () =>
        ({
          ok: false,
          error: "It could not be read. If it is a folder, open a file in it; if you are offline, reconnect.",
        }) as const,
    );
  if (!outcome.ok) return outcome.error;
  const { diagram, format, warnings } = outcome.value;
  onImport(diagram);
  // States copied on a canvas travel as JSON, and pasting them is no news.
  if (typeof source === "string" && format.id === "json" && warnings.length === 0) return null;
  announce(`Opened ${typeof source === "string" ? "the pasted text" : source.name} (${format.title})`, warnings);
  return null;
}
