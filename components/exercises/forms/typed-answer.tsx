"use client";

import { Redo2, Undo2 } from "lucide-react";
import { type ReactNode, useSyncExternalStore } from "react";
import { toast } from "sonner";
import { IconButton } from "@/components/ui/icon-button";
import type { DiagramSession } from "@/lib/diagram/session.ts";
import { ANSWER_FIELD, fieldReader } from "@/lib/exercises/fields.ts";
import type { Given } from "@/lib/exercises/index.ts";
import { CellForm } from "./cell-forms";
import { NotationField } from "./notation-field";
import { WordCheck } from "./word-check";

interface TypedAnswerProps {
  given: Given;
  session: DiagramSession;
  flags: ReadonlyMap<string, string>;
  word?: { text: string };
}

/** Any answer that is not drawn. Each keystroke is an edit to the session, so it is saved and shared as a drawing is. */
export function TypedAnswer({ given, session, flags, word }: TypedAnswerProps): ReactNode {
  const { diagram, readOnly, canUndo, canRedo } = useSyncExternalStore(session.subscribe, session.get, session.get);
  const field = fieldReader(diagram);
  const { type } = given.form;

  function onEdit(key: string, text: string): void {
    const refusal = session.perform([{ kind: "set-field", key, text }]);
    if (refusal) toast.error(refusal);
  }

  return (
    <fieldset disabled={readOnly} className="flex min-w-0 max-w-3xl flex-col gap-4">
      <div className="-mt-2.5 -mb-4 flex justify-end">
        <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={session.undo} />
        <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={session.redo} />
      </div>
      {type === "expression" || type === "grammar" ? (
        <>
          <NotationField
            type={type}
            label={`Your ${type}`}
            value={field(ANSWER_FIELD)}
            error={flags.get(ANSWER_FIELD)}
            onChange={(text) => onEdit(ANSWER_FIELD, text)}
          />
          <WordCheck given={given} text={field(ANSWER_FIELD)} word={word} />
        </>
      ) : (
        <CellForm sheet={{ given, field, flags, onEdit }} />
      )}
    </fieldset>
  );
}
