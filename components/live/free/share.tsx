"use client";

import { Share2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy";
import { Dialog } from "@/components/ui/dialog";
import { type Action, useAction } from "@/components/ui/use-action";

const KINDS = [
  { canEdit: false, name: "View link", hint: "Anyone who has it can watch the diagram, without signing in." },
  { canEdit: true, name: "Edit link", hint: "Anyone who has it and signs in can draw, chat and see the history." },
];

interface ShareProps {
  id: string;
  links: readonly { canEdit: boolean; url: string }[];
  share: Action<{ id: string; canEdit: boolean; isOn: boolean }, void>;
}

export function ShareButton(props: ShareProps): ReactNode {
  return (
    <Dialog
      title="Share"
      description="Turning a link off shuts out its users at once."
      trigger={
        <Button variant="primary" size="small" icon={Share2}>
          Share
        </Button>
      }
    >
      {KINDS.map((kind) => (
        <ShareLink key={kind.name} {...props} {...kind} />
      ))}
    </Dialog>
  );
}

function ShareLink({ id, links, share, canEdit, name, hint }: ShareProps & (typeof KINDS)[number]): ReactNode {
  const { run, busy } = useAction(share);
  const url = links.find((link) => link.canEdit === canEdit)?.url;
  const verb = url ? "Turn off" : "Turn on";
  return (
    <div className="space-y-3 rounded-xl border p-3">
      <div className="flex items-start justify-between gap-3">
        <div>
          <p className="font-medium text-sm">{canEdit ? "Let people edit" : "Let people view"}</p>
          <p className="text-[13px] text-muted">{hint}</p>
        </div>
        <Button
          size="small"
          variant={url ? "danger" : "secondary"}
          busy={busy}
          aria-label={`${verb} the ${name.toLowerCase()}`}
          onClick={() => run({ id, canEdit, isOn: !url })}
        >
          {verb}
        </Button>
      </div>
      {url && <CopyField label={name} value={url} />}
    </div>
  );
}
