"use client";

import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { type Action, useAction } from "@/components/ui/use-action";
import { NewPasswordField, PasswordField } from "./fields";
import { signInAtCampus, signInWithNewPassword } from "./sign-in";

export function NameForm({ name, rename }: { name: string; rename: Action<{ name: string }> }): ReactNode {
  const { run, busy, error } = useAction(rename, { inlineError: true, success: "Name saved" });
  return (
    <Form onSubmit={(field) => run({ name: field("name") })} error={error}>
      <TextField label="Full name" name="name" autoComplete="name" maxLength={100} defaultValue={name} required />
      <Button type="submit" busy={busy} className="self-start">
        Save name
      </Button>
    </Form>
  );
}

interface PasswordFormProps {
  login: string;
  change: Action<{ current: string; next: string }>;
}

export function PasswordForm({ login, change }: PasswordFormProps): ReactNode {
  const { run, busy, error } = useAction(change, { inlineError: true, keepPage: true });
  const [leaving, setLeaving] = useState(false);

  async function submit(field: (name: string) => string): Promise<void> {
    const next = field("next");
    if (!(await run({ current: field("current"), next })).ok) return;
    setLeaving(true);
    await signInWithNewPassword(login, next, "/account?password=changed");
  }

  return (
    <Form onSubmit={submit} error={error}>
      {/* Tells a password manager which entry to update. */}
      <input hidden readOnly autoComplete="username" value={login} />
      <PasswordField label="Current password" name="current" />
      <NewPasswordField label="New password" name="next" />
      <Button type="submit" busy={busy || leaving} className="self-start">
        Change password
      </Button>
    </Form>
  );
}

export function ConnectCampusForm({ begin }: { begin: Action<{ password: string }> }): ReactNode {
  const { run, busy, error } = useAction(begin, {
    inlineError: true,
    keepPage: true,
    onSuccess: () => signInAtCampus("/account"),
  });
  return (
    <Form onSubmit={(field) => run({ password: field("password") })} error={error}>
      <PasswordField label="Your Powerset password" />
      <Button type="submit" busy={busy} className="self-start">
        Connect
      </Button>
    </Form>
  );
}

export function DisconnectCampusButton({ disconnect }: { disconnect: Action<undefined> }): ReactNode {
  const { run, busy } = useAction(disconnect, { success: "Disconnected" });
  return (
    <Button busy={busy} className="self-start" onClick={() => run(undefined)}>
      Disconnect
    </Button>
  );
}
