import { clsx } from "clsx";
import { Plus, Trash2 } from "lucide-react";
import { type ReactNode, useId, useMemo, useRef } from "react";
import { flushSync } from "react-dom";
import { Button } from "@/components/ui/button";
import { stateItem } from "@/lib/diagram/gestures/items";
import { finishName } from "@/lib/diagram/gestures/names";
import { cellText, editCell, tableColumns, targetsIn } from "@/lib/diagram/gestures/table";
import type { Defect, State } from "@/lib/diagram/types";
import { showWord } from "@/lib/notation";
import { createState } from "../model/commands";
import { useEditor, useValue } from "../model/context";
import { AlphabetEditor } from "./alphabet-editor";
import { CellInput } from "./cell-input";
import { CELL_CLASS, PlainTable, TableFrame } from "./transition-table";

const TICK_CLASS = "flex h-9 pointer-coarse:h-11 min-w-9 cursor-pointer items-center justify-center";

export function TablePanel({ defects }: { defects: readonly Defect[] }): ReactNode {
  const editor = useEditor();
  const { diagram, readOnly } = useValue(editor.session);
  const selection = useValue(editor.selection);
  const { alphabet } = editor;
  const { kind, notation, fixedAlphabet } = editor.settings;
  const columns = useMemo(() => tableColumns(diagram, alphabet, kind === "nfa"), [diagram, alphabet, kind]);
  const targets = useMemo(() => targetsIn(diagram), [diagram]);
  const faults = useMemo(
    () =>
      new Map(
        defects.flatMap(({ arrows, message }) =>
          arrows.map(({ from, read }) => [JSON.stringify([from, read]), message]),
        ),
      ),
    [defects],
  );
  const root = useRef<HTMLDivElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const id = useId();
  if (readOnly) return <PlainTable label="Transition table" automaton={diagram} alphabet={alphabet} />;

  const beginName = (state: State) => () => (text: string) => {
    const name = finishName(text);
    if (name !== "" && text !== state.name) editor.perform([{ kind: "rename-state", id: state.id, name }]);
    return null;
  };

  const beginCell = (from: string, read: string) => () => {
    const seen = targets(from, read);
    return (text: string) => {
      if (!editor.has(stateItem(from))) return null;
      const edits = editCell(editor.diagram, { from, read, seen }, text, kind);
      if (typeof edits === "string") return edits;
      editor.perform(edits);
      if (edits.some(({ kind }) => kind === "add-state")) editor.view?.fit({ onlyIfHidden: true });
      return null;
    };
  };

  function addRow(): void {
    flushSync(() => createState(editor));
    root.current?.querySelector<HTMLElement>("tr[data-selected] input")?.focus();
  }

  const row = (state: State): ReactNode => (
    <tr
      key={state.id}
      data-selected={selection.some((item) => item.kind === "state" && item.id === state.id) || undefined}
      className="data-selected:bg-accent-soft/60"
      onFocus={() => editor.selection.set([stateItem(state.id)])}
    >
      <th scope="row" aria-label={state.name} className={clsx(CELL_CLASS, "font-normal")}>
        <CellInput aria-label={`Name of ${state.name}`} value={state.name} onBegin={beginName(state)} />
      </th>
      <td className={clsx(CELL_CLASS, "w-9")}>
        <label className={TICK_CLASS}>
          <input
            type="radio"
            name={`${id}-start`}
            aria-label={`${state.name} is the start`}
            checked={diagram.start === state.id}
            onChange={() => editor.perform([{ kind: "set-start", id: state.id }])}
            className="size-4 accent-accent"
          />
        </label>
      </td>
      <td className={clsx(CELL_CLASS, "w-9")}>
        <label className={TICK_CLASS}>
          <input
            type="checkbox"
            aria-label={`${state.name} is accepting`}
            checked={diagram.accepting.includes(state.id)}
            onChange={({ target }) =>
              editor.perform([{ kind: "set-accepting", id: state.id, accepting: target.checked }])
            }
            className="size-4 accent-accent"
          />
        </label>
      </td>
      {columns.map((read) => {
        const fault = faults.get(JSON.stringify([state.id, read]));
        return (
          <td key={read} className={CELL_CLASS}>
            <CellInput
              aria-label={`From ${state.name} on ${showWord(read, notation)}`}
              aria-invalid={fault ? true : undefined}
              title={fault}
              list={`${id}-names`}
              placeholder="–"
              value={cellText(targets(state.id, read))}
              onBegin={beginCell(state.id, read)}
              className={fault && "bg-danger-soft text-danger underline decoration-wavy underline-offset-4"}
            />
          </td>
        );
      })}
      <td className={clsx(CELL_CLASS, "w-8")}>
        <button
          type="button"
          aria-label={`Delete ${state.name}`}
          className="-outline-offset-2 flex h-9 w-8 items-center justify-center text-muted hover:text-danger"
          onClick={() => {
            addButton.current?.focus();
            editor.perform([{ kind: "remove-state", id: state.id }]);
          }}
        >
          <Trash2 aria-hidden className="size-3.5" />
        </button>
      </td>
    </tr>
  );

  return (
    <div ref={root}>
      {diagram.states.length > 0 && (
        <TableFrame
          label="Transition table"
          states={diagram.states}
          columns={columns}
          leading={["State", "Start", "Accept"].map((heading) => (
            <th key={heading} scope="col" className="border-l font-medium first:border-l-0">
              {heading}
            </th>
          ))}
          trailing={
            <th scope="col" className="relative border-l">
              <span className="sr-only">Delete</span>
            </th>
          }
          row={row}
        />
      )}
      <datalist id={`${id}-names`}>
        {[...new Set(diagram.states.map(({ name }) => name))].map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <div className="sticky left-0 flex flex-col items-start gap-3 p-3">
        <div className="flex items-center gap-3">
          <Button ref={addButton} size="small" icon={Plus} onClick={addRow}>
            Add a row
          </Button>
          <p className="text-muted text-xs">
            {kind === "nfa" && "Put commas between targets. "}A new name in a cell makes a new state.
          </p>
        </div>
        {!fixedAlphabet && <AlphabetEditor />}
      </div>
    </div>
  );
}
