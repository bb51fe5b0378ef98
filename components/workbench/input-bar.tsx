"use client";

import { Pencil } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { VERBATIM } from "@/components/exercises/forms/cells";
import { Button } from "@/components/ui/button";
import { SelectField, TextField } from "@/components/ui/field";
import { useNotation } from "@/components/ui/notation";
import { LIMITS } from "@/lib/limits.ts";
import { describePlus, parseRegex } from "@/lib/regex/parse.ts";
import { countOf } from "@/lib/text/count.ts";
import { CONSTRUCTION_IDS, CONSTRUCTIONS, type ConstructionId, GROUPS, titleOf } from "@/lib/workbench/catalogue.ts";
import { type Job, LONGEST_WORD, PRODUCT_RULES, type Source } from "@/lib/workbench/job.ts";
import type { Lesson } from "@/lib/workbench/lesson.ts";
import { Chips, toggled } from "./chips";
import { SourceDialog } from "./source-dialog";

const TYPED = "font-diagram text-lg!";

export function plusReadingOf(source: Source): string | null {
  const parsed = source.type === "expression" ? parseRegex(source.text) : null;
  return parsed?.ok ? describePlus(parsed.plus) : null;
}

function summaryOf(source: Source): string {
  if (source.type === "machine") return `A machine of ${countOf(source.diagram.states.length, "state")}`;
  return source.type === "result" ? "The result before" : source.text.trim().replaceAll("\n", ";  ");
}

function SourceField({
  label,
  source,
  onChange,
}: {
  label: string;
  source: Source;
  onChange: (source: Source) => void;
}): ReactNode {
  const reading = useMemo(() => plusReadingOf(source), [source]);
  const isTyped = source.type === "expression";
  const change = (
    <Button icon={Pencil} aria-label={`Change the ${label.toLowerCase()}`} className="mt-6.5">
      Change
    </Button>
  );
  return (
    <div className="flex min-w-64 max-w-xl flex-1 gap-1.5">
      <TextField
        {...VERBATIM}
        label={label}
        className="flex-1"
        controlClassName={isTyped ? TYPED : "border-line! bg-transparent!"}
        readOnly={!isTyped}
        maxLength={LIMITS.expressionLength}
        value={isTyped ? source.text : summaryOf(source)}
        hint={reading}
        onChange={({ target }) => onChange({ type: "expression", text: target.value })}
      />
      <SourceDialog title={label} source={source} onUse={onChange} trigger={change} />
    </div>
  );
}

interface InputBarProps {
  job: Job;
  choices: Lesson["choices"];
  onChange: (change: Partial<Job>) => void;
}

export function InputBar({ job, choices, onChange }: InputBarProps): ReactNode {
  const notation = useNotation();
  const { takesTwo } = CONSTRUCTIONS[job.construction];
  const picked = job.states ?? choices?.picked ?? [];
  return (
    <div className="flex flex-wrap items-start gap-x-4 gap-y-2">
      <SelectField
        label="Construction"
        className="max-sm:w-full"
        value={job.construction}
        onChange={({ target }) => onChange({ construction: target.value as ConstructionId, states: null })}
      >
        {GROUPS.map((group) => (
          <optgroup key={group} label={group}>
            {CONSTRUCTION_IDS.filter((id) => CONSTRUCTIONS[id].group === group).map((id) => (
              <option key={id} value={id}>
                {titleOf(id, notation)}
              </option>
            ))}
          </optgroup>
        ))}
      </SelectField>
      <SourceField
        label={takesTwo ? "First input" : "Input"}
        source={job.first}
        onChange={(first) => onChange({ first, states: null })}
      />
      {takesTwo && <SourceField label="Second input" source={job.second} onChange={(second) => onChange({ second })} />}
      {job.construction === "run" && (
        <TextField
          {...VERBATIM}
          label="Word"
          placeholder={notation.epsilon}
          maxLength={LONGEST_WORD}
          controlClassName={TYPED}
          value={job.word}
          onChange={({ target }) => onChange({ word: target.value })}
        />
      )}
      {job.construction === "product" && (
        <SelectField
          label="Accept for"
          value={job.rule}
          onChange={({ target }) => onChange({ rule: target.value as Job["rule"] })}
        >
          {PRODUCT_RULES.map((rule) => (
            <option key={rule} value={rule}>
              {rule.replace("-", " ")}
            </option>
          ))}
        </SelectField>
      )}
      {job.construction === "closure" && choices && (
        <>
          <div className="space-y-1">
            <p className="pl-1 font-medium text-sm">From the states</p>
            <Chips
              label="From the states"
              options={choices.states.slice(0, LIMITS.states)}
              picked={picked}
              onPick={(id) => onChange({ states: toggled(picked, id) })}
            />
          </div>
          <SelectField
            label="Move on"
            value={job.symbol ?? ""}
            onChange={({ target }) => onChange({ symbol: target.value || null })}
          >
            <option value="">No symbol</option>
            {choices.alphabet.map((symbol) => (
              <option key={symbol} value={symbol}>
                {symbol}
              </option>
            ))}
          </SelectField>
        </>
      )}
    </div>
  );
}
