import { X } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { CONTROL_CLASS } from "@/components/ui/field";
import { declareSymbols, dropSymbol } from "@/lib/diagram/gestures/alphabet";
import { joinLabel } from "@/lib/formats/labels";
import { useEditor, useValue } from "../model/context";
import { VERBATIM } from "../prompts/in-place";

export function AlphabetEditor(): ReactNode {
  const editor = useEditor();
  const { diagram } = useValue(editor.session);
  const [text, setText] = useState("");
  const input = useRef<HTMLInputElement>(null);

  function add(): void {
    if (editor.perform(declareSymbols(editor.diagram, text))) setText("");
  }

  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium text-sm">Alphabet</legend>
      <div className="flex flex-wrap gap-1.5">
        {diagram.alphabet.map((symbol) => (
          <span key={symbol} className="inline-flex h-8 items-center rounded-lg bg-subtle pl-2.5 font-diagram text-lg">
            {joinLabel([symbol])}
            <button
              type="button"
              aria-label={`Remove ${symbol} and the arrows that read it`}
              title="Remove it and the arrows that read it"
              className="flex h-8 w-7 items-center justify-center rounded-lg text-muted hover:text-danger"
              onClick={() => {
                if (!editor.usesTouch) input.current?.focus();
                editor.perform(dropSymbol(editor.diagram, symbol));
              }}
            >
              <X aria-hidden className="size-3.5" />
            </button>
          </span>
        ))}
        <input
          {...VERBATIM}
          ref={input}
          aria-label="Add symbols"
          placeholder="Add symbols"
          value={text}
          onChange={(event) => setText(event.target.value)}
          onBlur={add}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
            event.preventDefault();
            add();
          }}
          className={`${CONTROL_CLASS} h-8 w-32`}
        />
      </div>
    </fieldset>
  );
}
