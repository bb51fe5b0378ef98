"use client";

import { Eye, EyeOff } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import { TextField } from "@/components/ui/field";
import { IconButton } from "@/components/ui/icon-button";

type FieldProps = Partial<ComponentProps<typeof TextField>>;

export function LoginField(props: FieldProps): ReactNode {
  return (
    <TextField
      label="Email or username"
      name="login"
      autoComplete="username"
      inputMode="email"
      autoCapitalize="none"
      spellCheck={false}
      maxLength={200}
      required
      {...props}
    />
  );
}

export function PasswordField(props: FieldProps): ReactNode {
  return (
    <TextField label="Password" name="password" type="password" autoComplete="current-password" required {...props} />
  );
}

/** It can be shown instead of typed twice. */
export function NewPasswordField(props: FieldProps): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <div className="relative">
      <PasswordField
        type={shown ? "text" : "password"}
        autoComplete="new-password"
        autoCapitalize="none"
        spellCheck={false}
        minLength={8}
        hint="At least 8 characters."
        controlClassName="pr-10"
        {...props}
      />
      <div className="absolute top-6.5 right-0 flex h-9 items-center text-muted">
        <IconButton
          icon={shown ? EyeOff : Eye}
          label={shown ? "Hide what you typed" : "Show what you typed"}
          onClick={() => setShown(!shown)}
        />
      </div>
    </div>
  );
}
