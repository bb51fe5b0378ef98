"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useTransition } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { type Action, useAction } from "@/components/ui/use-action";
import { readJoinCode } from "@/lib/roster/join-code.ts";
import { signOut } from "./sign-out";

export function JoinCodeForm({ code, error }: { code?: string; error?: string }): ReactNode {
  const router = useRouter();
  const [busy, startTransition] = useTransition();
  return (
    <Form
      error={error}
      onSubmit={(field) => startTransition(() => router.push(`/join/${readJoinCode(field("code"))}`))}
    >
      <TextField
        label="Join code"
        name="code"
        defaultValue={code}
        autoComplete="off"
        autoCapitalize="characters"
        spellCheck={false}
        controlClassName="font-mono uppercase tracking-widest"
        required
      />
      <Button type="submit" variant="primary" busy={busy}>
        Continue
      </Button>
    </Form>
  );
}

interface JoinAsProps {
  name: string;
  /** The join code or the link's token. */
  token: string;
  /** Gives the page to go on to. */
  join: Action<{ token: string }, string>;
}

/** Joining takes a click of one's own: a link that is merely opened puts nobody into a course. */
export function JoinAs({ name, token, join }: JoinAsProps): ReactNode {
  const router = useRouter();
  const [leaving, startTransition] = useTransition();
  const { run, busy, error } = useAction(join, {
    inlineError: true,
    keepPage: true,
    onSuccess: (path) => startTransition(() => router.replace(path)),
  });
  return (
    <Form error={error} onSubmit={() => run({ token })}>
      <p className="wrap-anywhere text-sm">
        You are signed in as <strong>{name}</strong>.
      </p>
      <Button type="submit" variant="primary" busy={busy || leaving}>
        Join course
      </Button>
      <Button variant="ghost" onClick={() => signOut(window.location.href)}>
        Use another account
      </Button>
    </Form>
  );
}
