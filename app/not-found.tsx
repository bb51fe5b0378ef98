import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { EmptyState } from "@/components/ui/status";

export default function NotFoundPage(): ReactNode {
  return (
    <Page width="medium">
      <h1 className="sr-only">Not found</h1>
      <EmptyState
        icon={SearchX}
        title="There is nothing here"
        action={<ButtonLink href="/">Go to the home page</ButtonLink>}
      >
        The page does not exist, or it belongs to a course or group that you are not in.
      </EmptyState>
    </Page>
  );
}
