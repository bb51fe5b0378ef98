"use client";

import { CloudOff, RotateCw } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { Button } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { EmptyState } from "@/components/ui/status";

const CHECK_MS = 3_000;

/** Tries again by itself whenever the server says that it is well. */
export default function ErrorPage({ retry }: { retry: () => void }): ReactNode {
  useEffect(() => {
    const timer = setInterval(
      async () => {
        const health = await fetch("/healthz").catch(() => null);
        if (health?.ok) retry();
      },
      CHECK_MS * (1 + Math.random()),
    );
    return () => clearInterval(timer);
  }, [retry]);
  return (
    <Page width="medium">
      <h1 className="sr-only">Error</h1>
      <EmptyState
        icon={CloudOff}
        title="This page could not be loaded"
        action={
          <Button variant="primary" icon={RotateCw} onClick={() => location.reload()}>
            Try again
          </Button>
        }
      >
        The server or its database may be restarting. Your saved work is safe, and this page keeps trying.
      </EmptyState>
    </Page>
  );
}
