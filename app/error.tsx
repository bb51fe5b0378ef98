"use client";

import { CloudOff, RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { EmptyState } from "@/components/ui/status";

export default function ErrorPage(): ReactNode {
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
        The server or its database may be restarting. Your saved work is safe.
      </EmptyState>
    </Page>
  );
}
