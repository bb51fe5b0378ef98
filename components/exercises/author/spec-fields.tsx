"use client";

import type { ReactNode } from "react";
import { SelectField } from "@/components/ui/field";
import { Segmented } from "@/components/ui/tabs";
import type { HiddenKey } from "@/lib/exercises/hidden-key.ts";
import type { Given, ProblemSpec, SpecOf } from "@/lib/exercises/index.ts";
import { LONGEST_CHECK } from "@/lib/exercises/kinds/grammar-to-type-3.ts";
import { OPERATIONS } from "@/lib/exercises/kinds/operation.ts";
import { LIMITS } from "@/lib/limits.ts";
import { NotationField } from "../forms/notation-field";
import { GivenMachineField } from "./given-machine-field";
import { MachineField } from "./machine-field";
import { OptionFields } from "./option-fields";
import { QuestionFields } from "./question-fields";
import { NumberSelect, SymbolsField } from "./small-fields";

export type SpecChange = Partial<ProblemSpec>;

interface FieldsProps<Spec> {
  spec: Spec;
  onChange: (change: SpecChange) => void;
}

const KEY_FORMS = [
  { value: "expression", label: "An expression" },
  { value: "machine", label: "A machine" },
] as const;

const ANSWER_TYPES = [
  { value: "dfa", label: "A DFA" },
  { value: "nfa", label: "An NFA" },
] as const;

function Inline({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-3 font-medium text-sm">
      {label}
      {children}
    </div>
  );
}

function KeyFields({ spec: key, onChange }: FieldsProps<HiddenKey>): ReactNode {
  const change = (part: Partial<HiddenKey>): void => onChange({ key: { ...key, ...part } });
  return (
    <>
      <Inline label="The key, which students never see, is">
        <Segmented label="Form of the key" value={key.use} options={KEY_FORMS} onChange={(use) => change({ use })} />
      </Inline>
      {key.use === "machine" ? (
        <MachineField label="Key" kind="nfa" initial={key.machine} onChange={(machine) => change({ machine })} />
      ) : (
        <NotationField
          type="expression"
          label="Key"
          value={key.expression}
          onChange={(expression) => change({ expression })}
        />
      )}
    </>
  );
}

function OperationFields({ spec, onChange }: FieldsProps<SpecOf<"operation">>): ReactNode {
  return (
    <>
      <SelectField
        label="Operation"
        className="max-w-56"
        value={spec.operation}
        onChange={({ target }) => onChange({ operation: target.value as typeof spec.operation })}
      >
        {Object.keys(OPERATIONS).map((name) => (
          <option key={name} value={name}>
            {name[0].toUpperCase() + name.slice(1)}
          </option>
        ))}
      </SelectField>
      <MachineField label="Machine A" kind="nfa" initial={spec.machine} onChange={(machine) => onChange({ machine })} />
      {OPERATIONS[spec.operation].operands === 2 && (
        <MachineField
          label="Machine B"
          kind="nfa"
          initial={spec.secondMachine}
          onChange={(secondMachine) => onChange({ secondMachine })}
        />
      )}
    </>
  );
}

/** A field for each part that the problem has, so a new kind made of the same parts needs nothing here. */
export function SpecFields({ spec, given, onChange }: FieldsProps<ProblemSpec> & { given: Given }): ReactNode {
  return (
    <>
      {"variants" in spec && (
        <GivenMachineField spec={spec} label={given.machines?.[0].label ?? ""} onChange={onChange} />
      )}
      {"questions" in spec && !spec.variants && (
        <QuestionFields
          machine={spec.machine}
          questions={spec.questions}
          onChange={(questions) => onChange({ questions })}
        />
      )}
      {"operation" in spec && <OperationFields spec={spec} onChange={onChange} />}
      {"expression" in spec && (
        <NotationField
          type="expression"
          label="Expression"
          value={spec.expression}
          onChange={(expression) => onChange({ expression })}
        />
      )}
      {"grammar" in spec && (
        <NotationField
          type="grammar"
          label="Grammar"
          value={spec.grammar}
          onChange={(grammar) => onChange({ grammar })}
        />
      )}
      {"key" in spec && <KeyFields spec={spec.key} onChange={onChange} />}
      {"moreSymbols" in spec && (
        <SymbolsField
          label="More symbols"
          hint={`For symbols that the key does not mention. The alphabet is now {${given.alphabet.join(", ")}}.`}
          most={LIMITS.symbols}
          value={spec.moreSymbols}
          onChange={(moreSymbols) => onChange({ moreSymbols })}
        />
      )}
      {"checkUpTo" in spec && (
        <NumberSelect
          label="Check the key up to length"
          className="max-w-56"
          least={1}
          most={LONGEST_CHECK}
          value={spec.checkUpTo}
          onChange={(checkUpTo) => onChange({ checkUpTo })}
        />
      )}
      {"answerWith" in spec && (
        <Inline label="Students draw">
          <Segmented
            label="Students draw"
            value={spec.answerWith}
            options={ANSWER_TYPES}
            onChange={(answerWith) => onChange({ answerWith })}
          />
        </Inline>
      )}
      {"options" in spec && given.form.type === "drawing" && (
        <OptionFields
          kind={spec.kind}
          answerWith={given.form.machine}
          options={spec.options}
          onChange={(options) => onChange({ options })}
        />
      )}
    </>
  );
}
