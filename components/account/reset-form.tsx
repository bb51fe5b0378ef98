"use client";

import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Form } from "@/components/ui/form";
import { type Action, useAction } from "@/components/ui/use-action";
import { LoginField, NewPasswordField } from "./fields";
import { signInWithNewPassword } from "./sign-in";

interface ResetFormProps {
  token: string;
  /** Null when the account has yet to choose one. */
  login: string | null;
  reset: Action<{ token: string; login: string; password: string }, string>;
}

export function ResetForm({ token, login, reset }: ResetFormProps): ReactNode {
  const { run, busy, error } = useAction(reset, { inlineError: true, keepPage: true });
  const [leaving, setLeaving] = useState(false);

  async function submit(field: (name: string) => string): Promise<void> {
    const password = field("password");
    const outcome = await run({ token, login: field("login"), password });
    if (!outcome.ok) return;
    setLeaving(true);
    await signInWithNewPassword(outcome.value, password, "/");
  }

  return (
    <Form onSubmit={submit} error={error}>
      <LoginField defaultValue={login ?? ""} readOnly={login !== null} />
      <NewPasswordField label="New password" />
      <Button type="submit" variant="primary" busy={busy || leaving}>
        Set password
      </Button>
    </Form>
  );
}
