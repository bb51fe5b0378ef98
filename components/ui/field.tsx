"use client";

import { clsx } from "clsx";
import { type ComponentProps, type ReactNode, useId } from "react";

export const CONTROL_CLASS =
  "rounded-lg border border-line-strong/60 bg-surface px-3 text-base text-ink placeholder:text-muted focus-visible:outline-offset-0 disabled:opacity-60 aria-invalid:border-danger sm:text-sm";

interface Labelled {
  label: string;
  hint?: ReactNode;
  error?: string | null;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  /** For the wrapper. */
  className?: string;
  controlClassName?: string;
}

type ControlProps = Pick<ComponentProps<"input">, "id" | "className" | "aria-describedby" | "aria-invalid">;

function labelled<Rest>(
  render: (control: ControlProps, rest: Omit<Labelled & Rest, keyof Labelled>) => ReactNode,
  size: string,
): (props: Labelled & Rest) => ReactNode {
  return function Field({ label, hint, error, hideLabel, className, controlClassName, ...rest }) {
    const id = useId();
    const note = error || hint;
    const control = {
      id,
      className: clsx(CONTROL_CLASS, "w-full", size, controlClassName),
      "aria-describedby": note ? `${id}-note` : undefined,
      "aria-invalid": error ? true : undefined,
    };
    return (
      <div className={clsx("flex min-w-0 flex-col gap-1.5", className)}>
        <label htmlFor={id} className={hideLabel ? "sr-only" : "font-medium text-sm"}>
          {label}
        </label>
        {render(control, rest)}
        {note && (
          <div id={`${id}-note`} className={clsx("text-[13px]", error ? "text-danger" : "text-muted")}>
            {note}
          </div>
        )}
      </div>
    );
  };
}

export const TextField = labelled<ComponentProps<"input">>((control, rest) => <input {...control} {...rest} />, "h-9");

export const TextArea = labelled<ComponentProps<"textarea">>(
  (control, rest) => <textarea rows={4} {...control} {...rest} />,
  "py-2",
);

export const SelectField = labelled<ComponentProps<"select">>(
  (control, rest) => <select {...control} {...rest} />,
  "h-9",
);

type CheckboxProps = ComponentProps<"input"> & Pick<Labelled, "label" | "hint">;

export function Checkbox({ label, hint, className, ...rest }: CheckboxProps): ReactNode {
  const id = useId();
  return (
    <div className={clsx("flex items-start gap-2.5 py-0.5 text-sm", className)}>
      <input
        id={id}
        type="checkbox"
        aria-describedby={hint ? `${id}-hint` : undefined}
        className="mt-0.5 size-4 shrink-0 accent-accent"
        {...rest}
      />
      <div>
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        {hint && (
          <div id={`${id}-hint`} className="text-[13px] text-muted">
            {hint}
          </div>
        )}
      </div>
    </div>
  );
}
