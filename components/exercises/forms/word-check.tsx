"use client";

import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { TextField } from "@/components/ui/field";
import { useNotation } from "@/components/ui/notation";
import { Badge } from "@/components/ui/status";
import type { Nfa } from "@/lib/automata/machine.ts";
import { accepts } from "@/lib/automata/run.ts";
import { checkNfa } from "@/lib/diagram/check.ts";
import type { Given } from "@/lib/exercises/index.ts";
import { parseGrammar } from "@/lib/grammar/parse.ts";
import { grammarToNfa } from "@/lib/grammar/to-nfa.ts";
import { parseRegex } from "@/lib/regex/parse.ts";
import { regexToNfa } from "@/lib/regex/thompson.ts";
import { VERBATIM } from "./cells";

const LONGEST_WORD = 1_000;

interface WordCheckProps {
  given: Given;
  /** The student's expression or grammar. */
  text: string;
  word?: { text: string };
}

function machineOf({ form }: Given, text: string): Nfa | null {
  if (text.trim() === "") return null;
  const parsed = form.type === "expression" ? parseRegex(text) : parseGrammar(text);
  if (!parsed.ok) return null;
  return "regex" in parsed ? regexToNfa(parsed.regex) : grammarToNfa(parsed.grammar);
}

function Outcome({ who, machine, word }: { who: string; machine: Nfa; word: string }): ReactNode {
  const isAccepted = accepts(machine, word);
  return (
    <Badge tone={isAccepted ? "success" : "neutral"}>
      {who} {isAccepted ? "accepts" : "rejects"}
    </Badge>
  );
}

/** Tries a word on a typed answer, and on the given machine if there is one. A hidden key is never at hand. */
export function WordCheck({ given, text, word }: WordCheckProps): ReactNode {
  const { epsilon } = useNotation();
  const [trial, setTrial] = useState({ played: word, text: word?.text ?? "" });
  if (word && word !== trial.played) setTrial({ played: word, text: word.text });
  const settled = useDeferredValue(text);
  const own = useMemo(() => machineOf(given, settled), [given, settled]);
  const shown = useMemo(() => given.machines && checkNfa(given.machines[0].diagram), [given]);
  const tried = trial.text === epsilon && !given.alphabet.includes(epsilon) ? "" : trial.text;
  return (
    <div className="flex flex-col gap-2 border-t pt-4">
      <TextField
        {...VERBATIM}
        label="Try a word"
        placeholder={epsilon}
        maxLength={LONGEST_WORD}
        value={trial.text}
        onChange={({ target }) => setTrial({ ...trial, text: target.value })}
        className="max-w-xs"
        controlClassName="font-diagram text-base!"
      />
      <div role="status" className="flex min-h-5 flex-wrap gap-2">
        {shown?.ok && <Outcome who="The machine" machine={shown.machine} word={tried} />}
        {own && <Outcome who={`Your ${given.form.type}`} machine={own} word={tried} />}
      </div>
    </div>
  );
}
