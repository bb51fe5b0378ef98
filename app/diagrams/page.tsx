import { Workflow } from "lucide-react";
import type { Metadata } from "next";
import { DiagramCard } from "@/components/live/free/diagram-card";
import { NewDiagram } from "@/components/live/free/new-diagram";
import { ButtonLink } from "@/components/ui/button";
import { Page, PageHeader } from "@/components/ui/layout";
import { EmptyState } from "@/components/ui/status";
import { page } from "@/server/entry/page";
import { listFreeDiagrams } from "@/server/live/free-diagrams";
import { createDiagram, deleteDiagram, renameDiagram } from "./actions";

export const metadata: Metadata = { title: "Diagrams" };

export default page(async (_, user, { query }) => {
  const { diagrams, page: current, pages } = await listFreeDiagrams(user, Number.parseInt(query.page ?? "", 10) || 1);
  return (
    <Page>
      <PageHeader
        title="Diagrams"
        description="Your own machines, outside any assignment."
        actions={<NewDiagram create={createDiagram} />}
      />
      {diagrams.length === 0 ? (
        <EmptyState icon={Workflow} title="No diagrams yet">
          Start a new one, or import a file. Only you can see a diagram until you share a link to it.
        </EmptyState>
      ) : (
        <ul className="grid grid-cols-1 gap-4 sm:grid-cols-2 lg:grid-cols-3">
          {diagrams.map((diagram) => (
            <DiagramCard key={diagram.id} {...diagram} rename={renameDiagram} remove={deleteDiagram} />
          ))}
        </ul>
      )}
      {pages > 1 && (
        <nav aria-label="Pages" className="flex items-center justify-center gap-4 text-muted text-sm">
          {current > 1 && <ButtonLink href={`/diagrams?page=${current - 1}`}>Newer</ButtonLink>}
          Page {current} of {pages}
          {current < pages && <ButtonLink href={`/diagrams?page=${current + 1}`}>Older</ButtonLink>}
        </nav>
      )}
    </Page>
  );
});
