import { Lightbulb } from "lucide-react";
import { commentOnMistakeAction } from "@/app/assignments/actions";
import { BarChart } from "@/components/classroom/insight/bar-chart";
import { MistakeCard } from "@/components/classroom/insight/mistake-card";
import { ProblemLinks } from "@/components/classroom/problem-links";
import { inNotation } from "@/components/exercises/wording";
import { RefreshOn } from "@/components/live/refresh-on";
import { ButtonLink } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { EmptyState } from "@/components/ui/status";
import { readNotation } from "@/lib/notation.ts";
import { loadNumberedProblem } from "@/server/classroom/access";
import { readInsight } from "@/server/classroom/grades/insight";
import { page } from "@/server/entry/page";

export const metadata = { title: "Insight" };

const MISTAKES_A_STEP = 10;

export default page<{ assignmentId: string }>(async ({ assignmentId }, user, { query }) => {
  const { problems, ...access } = await loadNumberedProblem(user, assignmentId, query.problem, "assistant");
  const { course, problem } = access;
  const limit = Math.max(Number(query.mistakes) || 0, MISTAKES_A_STEP);
  const { scores, attempts, misconceptions, mistakes, mistakeCount } = await readInsight(access, limit);
  return (
    <Page>
      <RefreshOn topic={`staff:${course.id}`} />
      <ProblemLinks count={problems.length} current={problem.position} />
      <div className="grid gap-4 md:grid-cols-3">
        <BarChart title="Scores" description="Students, by the attempt that counts" bars={scores} />
        <BarChart title="Attempts" description="Students, by how many they used" bars={attempts} />
        <BarChart
          title="Misconceptions"
          description="Students, where the grader can tell"
          bars={misconceptions.map((bar) => ({ ...bar, label: inNotation(bar.label, readNotation(course.notation)) }))}
          hasLongLabels
        />
      </div>
      {mistakes.length === 0 && (
        <EmptyState icon={Lightbulb} title="No wrong answers yet">
          Wrong answers that accept the same language are gathered here, so that one comment reaches all of their
          authors.
        </EmptyState>
      )}
      {mistakes.map((mistake) => (
        <MistakeCard
          key={`${problem.id} ${mistake.key}`}
          assignmentId={assignmentId}
          problemId={problem.id}
          mistake={mistake}
          comment={commentOnMistakeAction}
        />
      ))}
      {mistakeCount > limit && (
        <ButtonLink
          href={`?problem=${problem.position + 1}&mistakes=${limit + MISTAKES_A_STEP}`}
          scroll={false}
          className="self-center"
        >
          Show more of the {mistakeCount} mistakes
        </ButtonLink>
      )}
    </Page>
  );
});
