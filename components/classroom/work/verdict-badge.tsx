import { Check, CircleSlash, Hourglass, Inbox, type LucideIcon, X } from "lucide-react";
import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/status";

const LOOKS = new Map<string | null, { tone: Tone; icon: LucideIcon; label: string }>([
  ["correct", { tone: "success", icon: Check, label: "Correct" }],
  ["incorrect", { tone: "warning", icon: X, label: "Not correct" }],
  ["invalid", { tone: "danger", icon: CircleSlash, label: "Not graded" }],
  ["too-large", { tone: "neutral", icon: CircleSlash, label: "Too large" }],
  ["withheld", { tone: "accent", icon: Inbox, label: "Handed in" }],
]);

/** With no verdict, the attempt is still being graded. */
export function VerdictBadge({ verdict }: { verdict: string | null }): ReactNode {
  const { tone, icon, label } = LOOKS.get(verdict) ?? { tone: "neutral", icon: Hourglass, label: "Grading…" };
  return (
    <Badge tone={tone} icon={icon}>
      {label}
    </Badge>
  );
}
