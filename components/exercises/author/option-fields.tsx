"use client";

import type { ReactNode } from "react";
import { Checkbox, TextField } from "@/components/ui/field";
import { useNotation } from "@/components/ui/notation";
import type { ExerciseKind } from "@/lib/exercises/index.ts";
import type { DrawingOptions } from "@/lib/exercises/types.ts";
import { LIMITS } from "@/lib/limits.ts";

interface OptionFieldsProps {
  kind: ExerciseKind;
  answerWith: "dfa" | "nfa";
  options: DrawingOptions;
  onChange: (options: DrawingOptions) => void;
}

function readCap(text: string): number | null {
  const cap = Math.floor(Number(text));
  return cap >= 1 ? Math.min(cap, LIMITS.states) : null;
}

export function OptionFields({ kind, answerWith, options, onChange }: OptionFieldsProps): ReactNode {
  const { deadState } = useNotation();
  const isSizeFree = kind !== "minimize";
  const flag = (name: "complete" | "minimal" | "setNames", label: string, hint: string): ReactNode => (
    <Checkbox
      label={label}
      hint={hint}
      checked={options[name]}
      onChange={({ target }) => onChange({ ...options, [name]: target.checked })}
    />
  );
  return (
    <fieldset className="grid gap-x-6 gap-y-2 sm:grid-cols-2">
      <legend className="mb-1.5 font-medium text-sm">The answer</legend>
      {answerWith === "dfa" &&
        flag("complete", "Must be complete", `Otherwise a missing arrow leads to a ${deadState} state.`)}
      {answerWith === "dfa" &&
        isSizeFree &&
        flag("minimal", "Must be minimal", "No state is unreachable, and no two are equivalent.")}
      {kind === "nfa-to-dfa" &&
        flag("setNames", "Set names required", "Each state is named as its set, such as {q0,q1}.")}
      {isSizeFree && (
        <TextField
          label="Cap on states"
          type="number"
          min={1}
          max={LIMITS.states}
          placeholder="None"
          controlClassName="max-w-28"
          value={options.maxStates ?? ""}
          onChange={({ target }) => onChange({ ...options, maxStates: readCap(target.value) })}
        />
      )}
    </fieldset>
  );
}
