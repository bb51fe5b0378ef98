"use client";

import { type ReactNode, useDeferredValue, useMemo, useRef } from "react";
import { flushSync } from "react-dom";
import { Button } from "@/components/ui/button";
import { TextArea } from "@/components/ui/field";
import { useNotation } from "@/components/ui/notation";
import { parseGrammar } from "@/lib/grammar/parse.ts";
import { LIMITS } from "@/lib/limits.ts";
import type { Notation } from "@/lib/notation.ts";
import { describePlus, parseRegex } from "@/lib/regex/parse.ts";
import { VERBATIM } from "./cells";

type TextType = "expression" | "grammar";

interface NotationFieldProps {
  type: TextType;
  label: string;
  value: string;
  onChange: (text: string) => void;
  /** Shown in place of a syntax error. */
  error?: string;
}

function readingOf(type: TextType, text: string, { epsilon, union }: Notation): { hint?: string; error?: string } {
  const example =
    type === "expression"
      ? `For example (a${union}b)*abb. ${epsilon} is the empty word and ∅ the empty language.`
      : `One line for each nonterminal, the start first, as in S -> aS | bA | ${epsilon}`;
  if (text.trim() === "") return { hint: example };
  const parsed = type === "expression" ? parseRegex(text) : parseGrammar(text);
  if (!parsed.ok) return { error: parsed.error.message };
  return { hint: ("plus" in parsed ? describePlus(parsed.plus) : parsed.warnings.join(" ")) || example };
}

/** A regular expression or a grammar, with keys for the signs that keyboards lack, and how it is being read. */
export function NotationField({ type, label, value, onChange, error }: NotationFieldProps): ReactNode {
  const notation = useNotation();
  const box = useRef<HTMLTextAreaElement>(null);
  const settled = useDeferredValue(value);
  const reading = useMemo(() => readingOf(type, settled, notation), [type, settled, notation]);
  const signs = type === "expression" ? [notation.epsilon, "∅", notation.union, "*"] : [notation.epsilon, "→", "|"];

  function insert(sign: string): void {
    if (!box.current) return;
    const { selectionStart, selectionEnd } = box.current;
    flushSync(() => onChange(value.slice(0, selectionStart) + sign + value.slice(selectionEnd)));
    box.current.focus();
    box.current.setSelectionRange(selectionStart + sign.length, selectionStart + sign.length);
  }

  return (
    <div className="flex flex-col gap-2">
      <TextArea
        {...VERBATIM}
        ref={box}
        label={label}
        rows={type === "expression" ? 2 : 6}
        maxLength={LIMITS.fieldLength}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        hint={reading.hint}
        error={error ?? reading.error}
        controlClassName="font-diagram text-lg!"
      />
      <div className="flex gap-1.5">
        {signs.map((sign) => (
          <Button
            key={sign}
            size="small"
            aria-label={`Insert ${sign}`}
            className="w-9 font-diagram text-base!"
            onClick={() => insert(sign)}
          >
            {sign}
          </Button>
        ))}
      </div>
    </div>
  );
}
