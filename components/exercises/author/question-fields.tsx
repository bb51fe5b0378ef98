"use client";

import { ListPlus, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { SelectField } from "@/components/ui/field";
import { IconButton } from "@/components/ui/icon-button";
import { useNotation } from "@/components/ui/notation";
import type { Diagram } from "@/lib/diagram/types.ts";
import { statesByName, TABLE_LIMITS } from "@/lib/exercises/fields.ts";
import { type SetQuestion, suggestedQuestions } from "@/lib/exercises/kinds/closure-and-move.ts";

interface QuestionRowProps {
  machine: Diagram;
  question: SetQuestion;
  number: number;
  onChange: (question: SetQuestion | null) => void;
}

function QuestionRow({ machine, question, number, onChange }: QuestionRowProps): ReactNode {
  const { epsilon } = useNotation();
  const { ask, states, symbol } = question;
  function toggle(id: string): void {
    const drawn = machine.states.map((state) => state.id);
    onChange({ ...question, states: drawn.filter((other) => states.includes(other) !== (other === id)) });
  }
  return (
    <fieldset aria-label={`Question ${number}`} className="flex flex-wrap items-center gap-2">
      <SelectField
        hideLabel
        label="Ask for"
        value={ask}
        onChange={({ target }) =>
          onChange({
            states,
            ask: target.value as SetQuestion["ask"],
            symbol: symbol ?? machine.alphabet.at(0) ?? null,
          })
        }
      >
        <option value="closure">{epsilon}-closure of</option>
        <option value="move">Move from</option>
        <option value="step">Move and {epsilon}-closure from</option>
      </SelectField>
      {statesByName(machine)
        .slice(0, TABLE_LIMITS.states)
        .map(({ id, name }) => (
          <Button
            key={id}
            size="small"
            aria-pressed={states.includes(id)}
            className="aria-pressed:border-accent"
            onClick={() => toggle(id)}
          >
            {name || "Unnamed"}
          </Button>
        ))}
      {ask !== "closure" && (
        <SelectField
          hideLabel
          label="Symbol"
          value={symbol ?? ""}
          onChange={({ target }) => onChange({ ...question, symbol: target.value || null })}
        >
          {!machine.alphabet.includes(symbol ?? "") && <option value="">Choose a symbol</option>}
          {machine.alphabet.map((choice) => (
            <option key={choice} value={choice}>
              on {choice}
            </option>
          ))}
        </SelectField>
      )}
      <IconButton
        icon={Trash2}
        label={`Remove question ${number}`}
        className="ml-auto"
        onClick={() => onChange(null)}
      />
    </fieldset>
  );
}

interface QuestionFieldsProps {
  machine: Diagram;
  questions: readonly SetQuestion[];
  onChange: (questions: readonly SetQuestion[]) => void;
}

export function QuestionFields({ machine, questions, onChange }: QuestionFieldsProps): ReactNode {
  const first: SetQuestion = { ask: "closure", states: machine.start === null ? [] : [machine.start], symbol: null };
  function chooseByHand(): void {
    const suggested = suggestedQuestions(machine);
    onChange(suggested.length > 0 ? suggested : [first]);
  }
  return (
    <fieldset className="flex min-w-0 flex-col items-start gap-2 [&>fieldset]:w-full">
      <legend className="mb-1.5 font-medium text-sm">Questions</legend>
      {questions.map((question, at) => (
        <QuestionRow
          key={at}
          machine={machine}
          question={question}
          number={at + 1}
          onChange={(changed) => onChange(changed ? questions.with(at, changed) : questions.toSpliced(at, 1))}
        />
      ))}
      {questions.length === 0 && <p className="text-muted text-sm">They are chosen to suit the NFA.</p>}
      <Button
        size="small"
        icon={questions.length === 0 ? ListPlus : Plus}
        disabled={questions.length >= TABLE_LIMITS.questions}
        onClick={questions.length === 0 ? chooseByHand : () => onChange([...questions, first])}
      >
        {questions.length === 0 ? "Choose them myself" : "Add a question"}
      </Button>
    </fieldset>
  );
}
