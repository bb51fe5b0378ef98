import { Link2Off } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card, Page } from "@/components/ui/layout";

interface EntranceProps {
  title: string;
  description?: ReactNode;
  footer?: ReactNode;
  children: ReactNode;
}

/** The one narrow card of the pages by which people come in. */
export function Entrance({ title, description, footer, children }: EntranceProps): ReactNode {
  return (
    <Page width="narrow">
      <div className="wrap-anywhere space-y-1.5 text-center sm:pt-8">
        <h1 className="text-balance font-semibold text-2xl tracking-tight">{title}</h1>
        {description && <p className="text-balance text-muted text-sm">{description}</p>}
      </div>
      <Card>{children}</Card>
      {footer && <div className="space-y-2 text-balance text-center text-muted text-sm">{footer}</div>}
    </Page>
  );
}

export function TextLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link href={href} prefetch={false} className="font-medium text-accent underline underline-offset-2">
      {children}
    </Link>
  );
}

export function SignInInstead({ next }: { next: string }): ReactNode {
  return (
    <p>
      Already have an account? <TextLink href={`/sign-in?next=${encodeURIComponent(next)}`}>Sign in</TextLink>
    </p>
  );
}

export function DeadLink({ children }: { children: ReactNode }): ReactNode {
  return (
    <Entrance title="This link no longer works">
      <p className="flex gap-3 text-sm">
        <Link2Off aria-hidden className="mt-0.5 size-4 shrink-0 text-muted" />
        <span>{children}</span>
      </p>
      <ButtonLink variant="primary" href="/sign-in">
        Go to sign in
      </ButtonLink>
    </Entrance>
  );
}
