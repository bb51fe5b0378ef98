import { clsx } from "clsx";
import { ChevronDown, ChevronUp, Expand } from "lucide-react";
import { type ReactNode, useState } from "react";
import { DiagramView } from "@/components/picture/diagram-view";
import { Dialog } from "@/components/ui/dialog";
import { IconButton } from "@/components/ui/icon-button";
import { Segmented } from "@/components/ui/tabs";
import type { Automaton, Mark } from "@/lib/diagram/types";
import { PlainTable } from "./transition-table";

const VIEWS = [
  { value: "diagram", label: "Diagram" },
  { value: "table", label: "Table" },
] as const;

interface GivenPaneProps {
  given: Automaton;
  marks: readonly Mark[];
  /** A panel is open, so even on a phone the pane lies beside the canvas and not above it. */
  isBeside: boolean;
}

export function GivenPane({ given, marks, isBeside }: GivenPaneProps): ReactNode {
  const [view, setView] = useState<"diagram" | "table">("diagram");
  // Only where it lies above the canvas, on a phone.
  const [isFolded, setFolded] = useState(false);
  return (
    <section
      aria-label="Given machine"
      className={clsx(
        "flex min-h-0 min-w-0 flex-col bg-surface [grid-area:given]",
        isBeside ? "border-r" : "@max-2xl/editor:border-b @2xl/editor:border-r",
      )}
    >
      <div className="flex h-10 shrink-0 items-center gap-1 pr-1 pl-3">
        <p className={clsx("mr-auto font-semibold text-[13px]", isBeside && "@max-2xl/editor:hidden")}>Given</p>
        <Segmented label="Show the given machine as" value={view} options={VIEWS} onChange={setView} />
        <Dialog
          title="The given machine"
          width="large"
          trigger={
            <IconButton
              icon={Expand}
              label="Enlarge the given machine"
              className={clsx("size-8!", isBeside && "@max-2xl/editor:hidden")}
            />
          }
        >
          <DiagramView diagram={given} marks={marks} label="The given machine, enlarged" className="h-[70dvh]" />
        </Dialog>
        <IconButton
          icon={isFolded ? ChevronDown : ChevronUp}
          label={isFolded ? "Show the given machine" : "Hide the given machine"}
          className={clsx("@2xl/editor:hidden size-8!", isBeside && "hidden!")}
          onClick={() => setFolded(!isFolded)}
        />
      </div>
      <div
        className={clsx(
          "min-h-0",
          isBeside
            ? "flex-1"
            : ["@max-2xl/editor:h-[min(25cqh,16rem)] @2xl/editor:flex-1", isFolded && "@max-2xl/editor:hidden"],
        )}
      >
        {view === "diagram" ? (
          <DiagramView diagram={given} marks={marks} label="The given machine" className="h-full px-2 pb-2" />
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
