"use client";

import { GraduationCap, Landmark, Presentation } from "lucide-react";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import { Button } from "@/components/ui/button";
import { Form } from "@/components/ui/form";
import { useHydrated } from "@/components/ui/use-hydrated";
import { LoginField, PasswordField } from "./fields";
import { signIn, signInAtCampus } from "./sign-in";

export function SignInForm({ next }: { next: string }): ReactNode {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string | null>(null);

  async function submit(field: (name: string) => string): Promise<void> {
    setBusy(true);
    setError(null);
    const failure = await signIn("credentials", { login: field("login"), password: field("password") }, next);
    setError(failure);
    setBusy(failure === null);
  }

  return (
    <Form onSubmit={submit} error={error}>
      <LoginField />
      <PasswordField />
      <Button type="submit" variant="primary" busy={busy}>
        Sign in
      </Button>
    </Form>
  );
}

function Or(): ReactNode {
  return (
    <p className="flex items-center gap-3 text-muted text-xs before:flex-1 before:border-t after:flex-1 after:border-t">
      or
    </p>
  );
}

export function CampusSignIn({ name, next }: { name: string; next: string }): ReactNode {
  const hydrated = useHydrated();
  return (
    <>
      <Button icon={Landmark} disabled={!hydrated} onClick={() => signInAtCampus(next)}>
        <span className="truncate">Continue with {name}</span>
      </Button>
      <Or />
    </>
  );
}

interface DemoSignInProps {
  people: { login: string; name: string; canTeach: boolean }[];
  next: string;
}

export function DemoSignIn({ people, next }: DemoSignInProps): ReactNode {
  const hydrated = useHydrated();
  const [chosen, setChosen] = useState<string | null>(null);

  async function choose(login: string): Promise<void> {
    setChosen(login);
    const failure = await signIn("demo", { login }, next);
    if (!failure) return;
    toast.error(failure);
    setChosen(null);
  }

  return (
    <>
      <div className="flex flex-col gap-2">
        {people.map(({ login, name, canTeach }) => (
          <Button
            key={login}
            variant={canTeach ? "primary" : "secondary"}
            icon={canTeach ? Presentation : GraduationCap}
            disabled={!hydrated}
            busy={chosen === login}
            onClick={() => choose(login)}
          >
            Continue as {name}
          </Button>
        ))}
      </div>
      <p className="text-[13px] text-muted">
        The two students share a group. Sign in as the other in a private window to draw together.
      </p>
      <Or />
    </>
  );
}
