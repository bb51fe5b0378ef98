"use client";

import { type ReactNode, useMemo } from "react";
import { DiagramView } from "@/components/picture/diagram-view";
import { useNotation } from "@/components/ui/notation";
import type { Diagram } from "@/lib/diagram/types.ts";
import { ANSWER_FIELD, fieldReader } from "@/lib/exercises/fields.ts";
import type { Given } from "@/lib/exercises/index.ts";
import type { Feedback } from "@/lib/grading/feedback.ts";
import { CellForm } from "./forms/cell-forms";
import { Formula, restate } from "./given-view";
import { flagsOf, marksOf } from "./marks";

interface AnswerViewProps {
  given: Given;
  answer: Diagram;
  feedback?: Feedback;
  /** A model answer is written in the course's notation. A student's is shown as it was typed. */
  isModel?: boolean;
}

/** A still copy of an answer of any kind, with the places that feedback points to. */
export function AnswerView({ given, answer, feedback, isModel }: AnswerViewProps): ReactNode {
  const notation = useNotation();
  const marks = useMemo(() => marksOf(feedback, notation), [feedback, notation]);
  const { type } = given.form;
  if (type === "drawing") {
    return (
      <DiagramView
        diagram={answer}
        marks={marks}
        label={isModel ? "Model answer" : "Answer"}
        className="h-full max-h-[70dvh]"
      />
    );
  }
  if (answer.fields.length === 0) {
    return <p className="flex h-full items-center justify-center p-4 text-muted text-sm">Nothing written</p>;
  }
  const field = fieldReader(answer);
  const text = field(ANSWER_FIELD);
  return (
    <div className="relative min-w-0 p-2 text-sm">
      {type === "expression" || type === "grammar" ? (
        <Formula text={isModel ? restate(type, text, notation) : text} />
      ) : (
        <CellForm sheet={{ given, field, flags: flagsOf(marks) }} />
      )}
    </div>
  );
}
