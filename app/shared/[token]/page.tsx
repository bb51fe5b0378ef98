import { Link2Off, LogIn } from "lucide-react";
import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { FreeDiagram } from "@/components/live/free/free-diagram";
import { ButtonLink } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { EmptyState } from "@/components/ui/status";
import { currentUser } from "@/server/auth/session";
import { loadSharedDiagram, readTitle } from "@/server/live/free-diagrams";
import { unlessRefused } from "@/server/live/unless-refused";
import { createDiagram } from "../../diagrams/actions";

export const metadata: Metadata = { title: "Shared diagram", robots: { index: false } };

export default async function SharedDiagramPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const { token } = await params;
  const user = await currentUser();
  const access = await unlessRefused(loadSharedDiagram(user, token));
  if (!access) {
    return (
      <Page width="medium">
        <h1 className="sr-only">Shared diagram</h1>
        <EmptyState icon={Link2Off} title="This link does not work">
          It was turned off, or not copied whole. Ask whoever shared it for a new one.
        </EmptyState>
      </Page>
    );
  }
  if (access.isOwner) redirect(`/diagrams/${access.diagramId}`);
  return (
    <FreeDiagram
      diagramId={access.diagramId}
      userId={user?.id ?? null}
      shareToken={token}
      title={await readTitle(access)}
      create={createDiagram}
      actions={
        access.isEditLink &&
        !user && (
          <ButtonLink href={`/sign-in?next=/shared/${token}`} variant="primary" size="small" icon={LogIn}>
            Sign in to edit
          </ButtonLink>
        )
      }
    />
  );
}
