"use client";

import { Plus, Upload } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useRef } from "react";
import { toast } from "sonner";
import { Button } from "@/components/ui/button";
import { type Action, useAction } from "@/components/ui/use-action";
import { useHydrated } from "@/components/ui/use-hydrated";
import { LIMITS } from "@/lib/limits.ts";
import { decodeText } from "@/lib/text/decode.ts";

interface NewAssignmentProps {
  courseId: string;
  create: Action<{ courseId: string }, string>;
  importFile: Action<{ courseId: string; text: string }, string>;
}

export function NewAssignment({ courseId, ...actions }: NewAssignmentProps): ReactNode {
  const router = useRouter();
  const hydrated = useHydrated();
  const picker = useRef<HTMLInputElement>(null);
  const thenEdit = { keepPage: true, onSuccess: (id: string) => router.push(`/assignments/${id}/edit`) };
  const create = useAction(actions.create, thenEdit);
  const importFile = useAction(actions.importFile, thenEdit);

  async function open(file: File): Promise<void> {
    try {
      if (file.size > LIMITS.uploadBytes) throw new Error("An upload can be at most 5 MB.");
      const { text, warnings } = decodeText(new Uint8Array(await file.arrayBuffer()));
      for (const warning of warnings) toast.warning(warning);
      await importFile.run({ courseId, text });
    } catch (error) {
      toast.error((error as Error).message);
    }
  }

  return (
    <div className="flex flex-wrap justify-end gap-2">
      <input
        ref={picker}
        type="file"
        hidden
        accept=".json"
        aria-label="Assignment file"
        onChange={({ target }) => {
          if (target.files?.[0]) open(target.files[0]);
          target.value = "";
        }}
      />
      <Button icon={Upload} disabled={!hydrated} busy={importFile.busy} onClick={() => picker.current?.click()}>
        Import
      </Button>
      <Button
        variant="primary"
        icon={Plus}
        disabled={!hydrated}
        busy={create.busy}
        onClick={() => create.run({ courseId })}
      >
        New assignment
      </Button>
    </div>
  );
}
