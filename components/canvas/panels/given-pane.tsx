import { clsx } from "clsx";
import { ChevronDown, ChevronUp, Expand } from "lucide-react";
import { type ReactNode, useState } from "react";
import { DiagramView } from "@/components/picture/diagram-view";
import { Dialog } from "@/components/ui/dialog";
import { IconButton } from "@/components/ui/icon-button";
import { Segmented } from "@/components/ui/tabs";
import type { Diagram, Mark } from "@/lib/diagram/types";
import { PlainTable } from "./transition-table";

const VIEWS = [
  { value: "diagram", label: "Diagram" },
  { value: "table", label: "Table" },
] as const;

interface GivenPaneProps {
  given: Diagram;
  marks: readonly Mark[];
}

/** editor-layout.css puts it beside the canvas, or above it, where it can be folded away. */
export function GivenPane({ given, marks }: GivenPaneProps): ReactNode {
  const [view, setView] = useState<"diagram" | "table">("diagram");
  const [isFolded, setFolded] = useState(false);
  return (
    <section
      aria-label="Given machine"
      className="given-pane flex min-h-0 min-w-0 flex-col bg-surface [grid-area:given]"
    >
      <div className="@container flex h-10 shrink-0 items-center gap-1 pr-1 pl-3">
        <p className="mr-auto @max-3xs:hidden font-semibold text-[13px]">Given</p>
        <Segmented label="Show the given machine as" value={view} options={VIEWS} onChange={setView} />
        <Dialog
          title="The given machine"
          width="large"
          trigger={<IconButton icon={Expand} label="Enlarge the given machine" className="@max-3xs:hidden size-8!" />}
        >
          <DiagramView diagram={given} marks={marks} label="The given machine, enlarged" className="h-[70dvh]" />
        </Dialog>
        <IconButton
          icon={isFolded ? ChevronDown : ChevronUp}
          label={isFolded ? "Show the given machine" : "Hide the given machine"}
          className="given-fold size-8!"
          onClick={() => setFolded(!isFolded)}
        />
      </div>
      <div className={clsx("given-body min-h-0", isFolded && "hidden")}>
        {view === "diagram" ? (
          <DiagramView diagram={given} marks={marks} label="The given machine" className="h-full px-2" />
        ) : (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
          <div tabIndex={0} className="-outline-offset-2 h-full overflow-auto border-t">
            <PlainTable label="The given machine’s table" automaton={given} alphabet={given.alphabet} />
          </div>
        )}
      </div>
    </section>
  );
}
