import { ChevronLeft, ChevronRight } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { IconButton } from "@/components/ui/icon-button";
import { useNotation } from "@/components/ui/notation";
import { cellText, tableColumns, targetsIn } from "@/lib/diagram/gestures/table";
import type { Automaton, State } from "@/lib/diagram/types";
import { joinLabel } from "@/lib/formats/labels";

/** A table of hundreds of states and symbols is shown a page at a time. */
const CELLS_A_PAGE = 400;

export const CELL_CLASS = "border-b border-l first:border-l-0";

interface TableFrameProps {
  label: string;
  states: readonly State[];
  /** The headings that come before the symbols'. */
  leading: ReactNode;
  trailing?: ReactNode;
  columns: readonly string[];
  row: (state: State) => ReactNode;
}

export function TableFrame({ label, states, leading, trailing, columns, row }: TableFrameProps): ReactNode {
  const { epsilon } = useNotation();
  const [wanted, setPage] = useState(0);
  const size = Math.max(4, Math.floor(CELLS_A_PAGE / (columns.length + 4)));
  const lastPage = Math.max(0, Math.ceil(states.length / size) - 1);
  const page = Math.min(wanted, lastPage);
  const shown = states.slice(page * size, (page + 1) * size);
  return (
    <>
      <table aria-label={label} className="w-full border-separate border-spacing-0 text-center">
        <thead className="sticky top-0 z-10 bg-subtle">
          <tr className="h-8 font-medium text-muted text-xs *:border-b *:px-1">
            {leading}
            {columns.map((read) => (
              <th key={read} scope="col" className="border-l font-diagram font-normal text-base text-ink">
                {joinLabel([read], epsilon)}
              </th>
            ))}
            {trailing}
          </tr>
        </thead>
        <tbody>{shown.map(row)}</tbody>
      </table>
      {lastPage > 0 && (
        <div className="sticky left-0 flex items-center justify-center gap-2 p-1 text-muted text-xs">
          <IconButton
            icon={ChevronLeft}
            label="Earlier states"
            onClick={() => setPage(page === 0 ? lastPage : page - 1)}
          />
          <span aria-live="polite">
            States {page * size + 1} to {page * size + shown.length} of {states.length}
          </span>
          <IconButton
            icon={ChevronRight}
            label="Later states"
            onClick={() => setPage(page === lastPage ? 0 : page + 1)}
          />
        </div>
      )}
    </>
  );
}

interface PlainTableProps {
  label: string;
  automaton: Automaton;
  alphabet: readonly string[];
}

/** A table to read, marked as in a textbook: → for the start and * for accepting. */
export function PlainTable({ label, automaton, alphabet }: PlainTableProps): ReactNode {
  const columns = useMemo(() => tableColumns(automaton, alphabet, false), [automaton, alphabet]);
  const targets = useMemo(() => targetsIn(automaton), [automaton]);
  const sign = (mark: string, meaning: string): ReactNode => (
    <span role="img" aria-label={meaning} className="mr-1">
      {mark}
    </span>
  );
  return (
    <TableFrame
      label={label}
      states={automaton.states}
      columns={columns}
      leading={<th scope="col">State</th>}
      row={({ id, name }) => (
        <tr key={id} className="h-9 whitespace-nowrap font-diagram text-[17px] *:px-2">
          <th scope="row" className={`${CELL_CLASS} text-right font-normal`}>
            {automaton.start === id && sign("→", "start")}
            {automaton.accepting.includes(id) && sign("∗", "accepting")}
            {name}
          </th>
          {columns.map((read) => (
            <td key={read} className={CELL_CLASS}>
              {cellText(targets(id, read)) || sign("–", "none")}
            </td>
          ))}
        </tr>
      )}
    />
  );
}
