"use client";

import { type FormEvent, type ReactNode, useState } from "react";
import { VERBATIM } from "@/components/exercises/forms/cells";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { useNotation } from "@/components/ui/notation";
import type { Question } from "@/lib/workbench/lesson.ts";
import { faultInExpression, faultInStates } from "@/lib/workbench/questions.ts";
import { Chips, toggled } from "./chips";
import { plusReadingOf } from "./input-bar";
import { NEXT_BUTTON_ID } from "./player";

const LONGEST_GUESS = 500;

export function QuestionForm({
  question,
  onDone,
}: {
  question: Question;
  onDone: (isRight: boolean) => void;
}): ReactNode {
  const notation = useNotation();
  const [picked, setPicked] = useState<string[]>([]);
  const [text, setText] = useState("");
  const [fault, setFault] = useState<string | null>(null);

  function finish(isRight: boolean): void {
    // This form is about to go, and the keyboard's focus would go with it.
    document.getElementById(NEXT_BUTTON_ID)?.focus();
    onDone(isRight);
  }

  function check(event: FormEvent): void {
    event.preventDefault();
    const found =
      question.kind === "states"
        ? faultInStates(picked, question.answer)
        : faultInExpression(text, question.answer, notation);
    setFault(found);
    if (!found) finish(true);
  }

  return (
    <form
      aria-label="Your turn"
      onSubmit={check}
      className="flex min-h-14 flex-wrap items-center gap-x-3 gap-y-1 rounded-lg bg-subtle px-3 py-2"
    >
      <p className="wrap-anywhere font-diagram text-lg">{question.prompt}</p>
      {question.kind === "states" ? (
        <Chips
          label={question.prompt}
          options={question.options}
          picked={picked}
          onPick={(id) => setPicked(toggled(picked, id))}
        />
      ) : (
        <TextField
          {...VERBATIM}
          hideLabel
          label="Your expression"
          maxLength={LONGEST_GUESS}
          controlClassName="font-diagram text-lg!"
          hint={plusReadingOf({ type: "expression", text })}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      )}
      <Button type="submit" size="small" variant="primary">
        {question.kind === "states" && picked.length === 0 ? "Check: none" : "Check"}
      </Button>
      <Button size="small" variant="ghost" onClick={() => finish(false)}>
        Show me
      </Button>
      <p role="status" className="text-sm text-warning">
        {fault}
      </p>
    </form>
  );
}
