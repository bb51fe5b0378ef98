"use client";

import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Checkbox, TextField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { type Action, useAction } from "@/components/ui/use-action";
import { LoginField, NewPasswordField } from "./fields";
import { signInWithNewPassword } from "./sign-in";

interface SignUp {
  /** The join code or the link's token. */
  token: string;
  account: { name: string; login: string; password: string };
}

interface SignUpFormProps {
  token: string;
  /** Gives the page to go on to. */
  signUp: Action<SignUp, string>;
  submitLabel: string;
  suggested?: { name?: string; login?: string };
  children?: ReactNode;
}

export function SignUpForm({ token, signUp, submitLabel, suggested, children }: SignUpFormProps): ReactNode {
  const { run, busy, error } = useAction(signUp, { inlineError: true, keepPage: true });
  const [leaving, setLeaving] = useState(false);

  async function submit(field: (name: string) => string): Promise<void> {
    const account = { name: field("name"), login: field("login"), password: field("password") };
    const outcome = await run({ token, account });
    if (!outcome.ok) return;
    setLeaving(true);
    await signInWithNewPassword(account.login, account.password, outcome.value);
  }

  return (
    <Form onSubmit={submit} error={error}>
      <TextField
        label="Full name"
        name="name"
        autoComplete="name"
        maxLength={100}
        defaultValue={suggested?.name}
        required
      />
      <LoginField defaultValue={suggested?.login} hint="You will sign in with this." />
      <NewPasswordField />
      {children}
      <Button type="submit" variant="primary" busy={busy || leaving}>
        {submitLabel}
      </Button>
    </Form>
  );
}

interface SetupFormProps {
  token: string;
  setUp: Action<SignUp & { withSampleCourse: boolean }, string>;
}

export function SetupForm({ token, setUp }: SetupFormProps): ReactNode {
  const [withSampleCourse, setWithSampleCourse] = useState(true);
  return (
    <SignUpForm
      token={token}
      signUp={(input) => setUp({ ...input, withSampleCourse })}
      submitLabel="Create administrator"
    >
      <Checkbox
        label="Add a sample course"
        hint="Ready-made assignments to try out and copy from."
        checked={withSampleCourse}
        onChange={(event) => setWithSampleCourse(event.target.checked)}
      />
    </SignUpForm>
  );
}
