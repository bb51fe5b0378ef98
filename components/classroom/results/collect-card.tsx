"use client";

import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { Button } from "@/components/ui/button";
import { Confirm } from "@/components/ui/dialog";
import { Card } from "@/components/ui/layout";
import { type Action, useAction } from "@/components/ui/use-action";
import { countOf } from "@/lib/text/count.ts";

export function CollectCard({
  assignmentId,
  ...actions
}: {
  assignmentId: string;
  collect: Action<{ assignmentId: string }, number>;
}): ReactNode {
  const collect = useAction(actions.collect, {
    onSuccess: (count) =>
      toast.success(count > 0 ? `Took ${countOf(count, "drawing")} to grade.` : "Nothing was left unsubmitted."),
  });
  return (
    <Card
      title="This assignment has closed"
      description="Some students may have drawn an answer and never pressed Submit."
      actions={
        <Confirm
          trigger={<Button icon={Inbox}>Grade unsubmitted work</Button>}
          title="Grade unsubmitted work?"
          description="Each canvas with no attempt is graded as it stood at the deadline. Students whose extension is still running are left alone."
          confirmLabel="Grade it"
          onConfirm={() => collect.run({ assignmentId })}
        />
      }
    />
  );
}
