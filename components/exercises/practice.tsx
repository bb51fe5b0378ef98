"use client";

import { ArrowRight, Dices } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { z } from "zod";
import { Button } from "@/components/ui/button";
import { SelectField } from "@/components/ui/field";
import { useNotation } from "@/components/ui/notation";
import { Loading } from "@/components/ui/status";
import { Segmented } from "@/components/ui/tabs";
import { useHydrated } from "@/components/ui/use-hydrated";
import { diagramSchema } from "@/lib/diagram/schema.ts";
import { EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { type ExerciseKind, reviewProblem } from "@/lib/exercises/index.ts";
import { DIFFICULTIES, PRACTICE_KINDS, practiceProblem } from "@/lib/exercises/practice.ts";
import { freshSeed } from "@/lib/exercises/random.ts";
import { ProblemTrial } from "./problem-trial";
import { inNotation } from "./wording";

const STORAGE_KEY = "powerset practice";
const LEVELS = DIFFICULTIES.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }));

const roundSchema = z.object({
  kind: z.enum(PRACTICE_KINDS.map(({ kind }) => kind)),
  difficulty: z.enum(DIFFICULTIES),
  seed: z.number().int(),
  answer: diagramSchema,
});

type Round = z.infer<typeof roundSchema>;

function remember(round: Round): Round {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(round));
  } catch {
    // With storage full or forbidden, practice still works until the page is closed.
  }
  return round;
}

function recall(): Round {
  try {
    return roundSchema.parse(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? ""));
  } catch {
    return remember({ kind: "nfa-to-dfa", difficulty: "easy", seed: freshSeed(), answer: EMPTY_DIAGRAM });
  }
}

function Rounds(): ReactNode {
  const notation = useNotation();
  const [round, setRound] = useState(recall);
  const { kind, difficulty, seed } = round;
  const { spec, modelAnswer } = useMemo(() => {
    const problem = practiceProblem(kind, difficulty, seed);
    return { spec: problem, modelAnswer: reviewProblem(problem).modelAnswer };
  }, [kind, difficulty, seed]);
  const begin = (change: Partial<Round> = {}): void =>
    setRound(remember({ ...round, ...change, seed: freshSeed(), answer: EMPTY_DIAGRAM }));

  return (
    <div className="flex flex-col lg:h-[calc(100dvh-3.5rem)]">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2 border-b bg-surface px-4 py-2">
        <h1 className="mr-2 font-semibold text-lg tracking-tight">Practice</h1>
        <SelectField
          hideLabel
          label="Kind of exercise"
          value={kind}
          onChange={({ target }) => begin({ kind: target.value as ExerciseKind })}
        >
          {PRACTICE_KINDS.map((choice) => (
            <option key={choice.kind} value={choice.kind}>
              {inNotation(choice.label, notation)}
            </option>
          ))}
        </SelectField>
        <Segmented
          label="Difficulty"
          value={difficulty}
          options={LEVELS}
          onChange={(chosen) => begin({ difficulty: chosen })}
        />
        <Button icon={Dices} className="ml-auto" onClick={() => begin()}>
          New problem
        </Button>
      </div>
      <ProblemTrial
        key={seed}
        spec={spec}
        modelAnswer={modelAnswer}
        partialCredit={false}
        initial={round.answer}
        onChange={(answer) => remember({ ...round, answer })}
        whenCorrect={
          <Button icon={ArrowRight} onClick={() => begin()}>
            Next problem
          </Button>
        }
      />
    </div>
  );
}

/** Endless generated problems, graded in the browser. The one in hand is kept there over a reload. */
export function Practice(): ReactNode {
  return useHydrated() ? <Rounds /> : <Loading label="Making a problem…" />;
}
