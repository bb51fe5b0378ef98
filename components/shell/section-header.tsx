import type { ComponentProps, ReactNode } from "react";
import { PageHeader } from "@/components/ui/layout";
import { NavTabs } from "@/components/ui/tabs";

type SectionHeaderProps = ComponentProps<typeof PageHeader> & ComponentProps<typeof NavTabs>;

/** The title and tabs that a course's or an assignment's pages share. */
export function SectionHeader({ label, tabs, ...heading }: SectionHeaderProps): ReactNode {
  return (
    <div className="border-b bg-surface">
      <div className="mx-auto flex max-w-6xl flex-col gap-3 px-4 pt-5 sm:px-6">
        <PageHeader {...heading} />
        <div className="-mx-3">
          <NavTabs label={label} tabs={tabs} />
        </div>
      </div>
    </div>
  );
}
