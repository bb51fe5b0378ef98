"use client";

import { type ReactNode, useMemo, useRef, useState } from "react";
import { SelectField, TextArea, TextField } from "@/components/ui/field";
import { useNotation } from "@/components/ui/notation";
import { blankProblem, EXERCISE_KINDS, type ExerciseKind, givenOf, type ProblemSpec } from "@/lib/exercises/index.ts";
import { TEXT_LIMITS } from "@/lib/exercises/spec-parts.ts";
import { givesDfa } from "@/lib/exercises/variants.ts";
import { ReviewPanel } from "./author/review-panel";
import { type SpecChange, SpecFields } from "./author/spec-fields";
import { inNotation } from "./wording";

interface ProblemAuthorProps {
  /** Read once. */
  initial: ProblemSpec;
  onChange: (spec: ProblemSpec) => void;
}

/** A problem of one kind, with each part that has been entered for any kind. */
function problemFrom(parts: ProblemSpec): ProblemSpec {
  const entered = new Map(Object.entries(parts));
  const entries = Object.entries(blankProblem(parts.kind)).map(([name, blank]) => [name, entered.get(name) ?? blank]);
  return Object.fromEntries(entries);
}

export function ProblemAuthor({ initial, onChange }: ProblemAuthorProps): ReactNode {
  const notation = useNotation();
  // Parts that the present kind has no use for are kept, so that trying another kind loses nothing.
  const parts = useRef(initial);
  const [spec, setSpec] = useState(initial);
  const given = useMemo(() => givenOf(spec), [spec]);
  const about = EXERCISE_KINDS.find(({ kind }) => kind === spec.kind) ?? EXERCISE_KINDS[0];
  const isDescribed = spec.kind === "described-language";

  function change(changed: SpecChange): void {
    parts.current = { ...parts.current, ...changed } as ProblemSpec;
    const next = problemFrom(parts.current);
    setSpec(next);
    onChange(next);
  }

  function changeKind(kind: ExerciseKind): void {
    // An order for NFAs is no order for DFAs.
    change((givesDfa(kind) === givesDfa(spec.kind) ? { kind } : { kind, variants: null }) as SpecChange);
  }

  return (
    <div className="flex min-w-0 flex-col gap-4">
      <div className="grid gap-4 sm:grid-cols-2">
        <SelectField
          label="Kind of exercise"
          hint={inNotation(about.summary, notation)}
          value={spec.kind}
          onChange={({ target }) => changeKind(target.value as ExerciseKind)}
        >
          {EXERCISE_KINDS.map(({ kind, label }) => (
            <option key={kind} value={kind}>
              {inNotation(label, notation)}
            </option>
          ))}
        </SelectField>
        <TextField
          label="Problem name"
          placeholder={inNotation(about.label, notation)}
          maxLength={TEXT_LIMITS.title}
          value={spec.title}
          onChange={({ target }) => change({ title: target.value })}
        />
      </div>
      <TextArea
        label={isDescribed ? "The language, in words" : "Note to students"}
        hint={`${isDescribed ? "" : "Optional. "}Markdown, with $maths$.`}
        rows={isDescribed ? 3 : 1}
        maxLength={TEXT_LIMITS.description}
        value={spec.description}
        onChange={({ target }) => change({ description: target.value })}
      />
      <SpecFields key={spec.kind} spec={spec} given={given} onChange={change} />
      <ReviewPanel key={`review of ${spec.kind}`} spec={spec} />
    </div>
  );
}
