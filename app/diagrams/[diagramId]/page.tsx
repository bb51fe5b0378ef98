import type { Metadata } from "next";
import { headers } from "next/headers";
import { FreeDiagram } from "@/components/live/free/free-diagram";
import { RenameButton } from "@/components/live/free/rename";
import { ShareButton } from "@/components/live/free/share";
import { page } from "@/server/entry/page";
import { requestOrigin } from "@/server/http/origin";
import { loadOwnDiagram, readShareLinks, readTitle } from "@/server/live/free-diagrams";
import { createDiagram, renameDiagram, shareDiagram } from "../actions";

export const metadata: Metadata = { title: "Diagram" };

export default page<{ diagramId: string }>(async ({ diagramId }, user) => {
  const access = await loadOwnDiagram(user, diagramId);
  const [title, links] = await Promise.all([readTitle(access), readShareLinks(access)]);
  const origin = requestOrigin(await headers());
  return (
    <FreeDiagram
      diagramId={diagramId}
      userId={user.id}
      title={title}
      create={createDiagram}
      afterTitle={<RenameButton id={diagramId} title={title} rename={renameDiagram} />}
      actions={
        <ShareButton
          id={diagramId}
          links={links.map(({ token, canEdit }) => ({ canEdit, url: `${origin}/shared/${token}` }))}
          share={shareDiagram}
        />
      }
    />
  );
});
