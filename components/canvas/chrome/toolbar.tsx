import type { ReactNode } from "react";
import { ExportMenu } from "@/components/files/export-menu";
import { ImportButton } from "@/components/files/import-button";
import { importDiagram } from "../model/commands";
import { useEditor, useValue } from "../model/context";
import { ActionButton } from "./action-button";
import { MoreMenu } from "./menus";

const WIDE_ONLY = "@max-3xl/editor:hidden";

function Divider(): ReactNode {
  return <span className={`mx-1 h-5 w-px bg-line ${WIDE_ONLY}`} />;
}

export function Toolbar({ name, end }: { name: string; end?: ReactNode }): ReactNode {
  const editor = useEditor();
  const { readOnly } = useValue(editor.session);
  const ifRoomy = end ? "@max-7xl/editor:hidden" : "@max-4xl/editor:hidden";
  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-1 border-b bg-surface px-1.5 py-1 [grid-area:toolbar] print:hidden">
      <fieldset
        aria-label="Drawing tools"
        className="flex min-w-0 flex-1 basis-auto flex-wrap items-center @3xl/editor:gap-0.5"
      >
        {!readOnly && (
          <>
            <ActionButton id="addState" textClass={WIDE_ONLY} />
            <ActionButton id="addNote" textClass={ifRoomy} className={WIDE_ONLY} />
            <Divider />
            <ActionButton id="undo" />
            <ActionButton id="redo" />
            <Divider />
            <ActionButton id="tidy" textClass={ifRoomy} className={WIDE_ONLY} />
            <ActionButton id="deadState" textClass={ifRoomy} className={WIDE_ONLY} />
            <ImportButton onImport={(diagram) => importDiagram(editor, diagram)} />
          </>
        )}
        <ExportMenu name={name} diagram={() => ({ ...editor.diagram, alphabet: editor.alphabet })} />
        <MoreMenu />
        <Divider />
        <ActionButton id="table" textClass="@max-2xl/editor:hidden" />
        <ActionButton id="tuple" textClass="@max-2xl/editor:hidden" />
        <ActionButton id="words" textClass="@max-2xl/editor:hidden" />
      </fieldset>
      {end && <div className="ml-auto flex min-w-0 flex-wrap items-center justify-end gap-2">{end}</div>}
    </div>
  );
}
