import { gradeAnswer, type ProblemSpec, reviewProblem, variantKey, variantOf } from "@/lib/exercises/index.ts";

/** Work that can take long enough to stall a class, and so runs in worker threads. */
export const TASKS = {
  grade: ({ spec, answerJson, partialCredit }: { spec: ProblemSpec; answerJson: string; partialCredit: boolean }) =>
    gradeAnswer(spec, JSON.parse(answerJson), { partialCredit }),
  review: (spec: ProblemSpec) => reviewProblem(spec),
  variant: ({ spec, seed }: { spec: ProblemSpec; seed: number }) => {
    const variant = variantOf(spec, seed);
    return { variant, key: variantKey(variant) };
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;
