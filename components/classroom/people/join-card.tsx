"use client";

import { Lock, QrCode, RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { encode } from "uqr";
import { Button } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy";
import { Confirm, Dialog } from "@/components/ui/dialog";
import { Card } from "@/components/ui/layout";
import { Notice } from "@/components/ui/status";
import { useAction } from "@/components/ui/use-action";
import { showJoinCode } from "@/lib/roster/join-code.ts";
import type { PeopleActions } from "./people-actions";

/** Black on white in either theme, because not every camera reads an inverted code. */
function QrPicture({ link }: { link: string }): ReactNode {
  const { data, size } = encode(link, { border: 4, ecc: "M" });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg
      role="img"
      aria-label="QR code of the join link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className="w-[min(100%,58vh)] rounded-xl bg-white"
    >
      <path d={squares.join("")} fill="black" />
    </svg>
  );
}

interface JoinCardProps {
  courseId: string;
  origin: string;
  code: string | null;
  canManage: boolean;
  openJoining: PeopleActions["openJoining"];
}

export function JoinCard({ courseId, origin, code, canManage, openJoining }: JoinCardProps): ReactNode {
  const { run, busy } = useAction(openJoining);
  if (code === null) {
    const reopen = (
      <Button busy={busy} onClick={() => run({ courseId, open: true })}>
        Open with a new code
      </Button>
    );
    return (
      <Card
        title="Joining by code is closed"
        description="Personal links and invitations still work."
        actions={canManage && reopen}
      />
    );
  }
  const link = `${origin}/join/${code}`;
  const controls = (
    <>
      <Confirm
        trigger={
          <Button size="small" variant="ghost" icon={RefreshCw}>
            Renew
          </Button>
        }
        title="Renew the join code?"
        description="The old code and link stop working. Everyone who has joined stays."
        confirmLabel="Renew code"
        onConfirm={() => run({ courseId, open: true })}
      />
      <Confirm
        trigger={
          <Button size="small" variant="ghost" icon={Lock}>
            Close joining
          </Button>
        }
        title="Close joining by code?"
        description="This code stops working for good. Everyone who has joined stays, and personal links still work."
        confirmLabel="Close joining"
        onConfirm={() => run({ courseId, open: false })}
      />
    </>
  );
  return (
    <Card title="Join code" description="Anyone who has it can join as a student." actions={canManage && controls}>
      <div className="flex flex-wrap items-end gap-x-2 gap-y-3">
        <p className="mr-6 font-mono font-semibold text-3xl tracking-wider">{showJoinCode(code)}</p>
        <div className="min-w-60 flex-1">
          <CopyField label="Join link" value={link} />
        </div>
        <Dialog title="Join this course" width="medium" trigger={<Button icon={QrCode}>Show QR code</Button>}>
          <div className="flex flex-col items-center gap-3 text-center">
            <QrPicture link={link} />
            <p className="wrap-anywhere text-lg text-muted">{origin.replace(/^https?:\/\//, "")}/join</p>
            <p className="font-mono font-semibold text-4xl tracking-wider sm:text-6xl">{showJoinCode(code)}</p>
          </div>
        </Dialog>
      </div>
      {/\/\/(localhost|127\.|\[::1\])/.test(origin) && (
        <Notice>
          This link works on this computer only. For a class, start the server with <code>--host 0.0.0.0</code> and open
          this page by the computer's network address.
        </Notice>
      )}
    </Card>
  );
}
