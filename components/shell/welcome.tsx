import type { ReactNode } from "react";
import { LinkList, LinkRow } from "@/components/classroom/assignments/link-list";
import { DiagramView } from "@/components/picture/diagram-view";
import { ButtonLink } from "@/components/ui/button";
import { CARD_CLASS, Page } from "@/components/ui/layout";
import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";

const ENDS_IN_AB: Diagram = {
  ...EMPTY_DIAGRAM,
  alphabet: ["a", "b"],
  states: ["q0", "q1", "q2"].map((id, index) => ({ id, name: id, x: index * 140, y: 0 })),
  start: "q0",
  accepting: ["q2"],
  transitions: [
    { from: "q0", read: "a", to: "q0" },
    { from: "q0", read: "b", to: "q0" },
    { from: "q0", read: "a", to: "q1" },
    { from: "q1", read: "b", to: "q2" },
  ],
};

/** The home page of someone who is not signed in. */
export function Welcome({ isDemo }: { isDemo: boolean }): ReactNode {
  return (
    <Page width="medium">
      <div className="flex flex-col items-center gap-4 pt-4 text-center sm:pt-10">
        <h1 className="text-balance font-semibold text-3xl tracking-tight sm:text-4xl">
          A classroom for finite automata
        </h1>
        <p className="max-w-xl text-balance text-muted">
          Draw a DFA, alone or with your group on one canvas. Get a grade at once, and see where it goes wrong.
        </p>
        <div className="mt-1 flex flex-wrap justify-center gap-2">
          <ButtonLink href="/sign-in" variant="primary" size="large">
            {isDemo ? "Try the sample course" : "Sign in to your course"}
          </ButtonLink>
          {!isDemo && (
            <ButtonLink href="/join" size="large">
              Join with a code
            </ButtonLink>
          )}
        </div>
      </div>
      <div className={`${CARD_CLASS} h-52 p-4`}>
        <DiagramView diagram={ENDS_IN_AB} label="An NFA for the words that end in ab" />
      </div>
      <LinkList label="Open to everyone">
        <LinkRow
          href="/workbench"
          title="Workbench"
          detail="Watch any construction step by step, from ε-closure to minimization. No account needed."
        />
        <LinkRow
          href="/practice"
          title="Practice"
          detail="Endless NFA-to-DFA problems with full feedback, and no grade."
        />
      </LinkList>
    </Page>
  );
}
