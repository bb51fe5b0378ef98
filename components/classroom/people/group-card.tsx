import type { ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import type { GroupView } from "@/lib/roster/views.ts";

export const GROUP_GRID_CLASS = "grid gap-3 sm:grid-cols-2 lg:grid-cols-3";

export function groupText({ name, members }: GroupView): string {
  return [name, ...members.map((member) => member.name)].join(" ");
}

export function GroupCard({
  group,
  description,
  actions,
}: {
  group: GroupView;
  description: string;
  actions?: ReactNode;
}): ReactNode {
  return (
    <Card title={group.name} description={description} actions={actions}>
      {group.members.length > 0 && (
        <ul className="wrap-anywhere -mt-1 space-y-1 text-sm">
          {group.members.map(({ id, name, hasJoined }) => (
            <li key={id}>
              {name}
              {!hasJoined && <span className="text-muted"> (not joined)</span>}
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
