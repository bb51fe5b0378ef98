import { clsx } from "clsx";
import { LoaderCircle, type LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";

const VARIANTS = {
  primary: "bg-accent text-on-accent shadow-card hover:brightness-110",
  secondary: "border bg-surface text-ink shadow-card hover:bg-subtle",
  ghost: "text-ink hover:bg-subtle",
  danger: "border bg-surface text-danger shadow-card hover:bg-danger-soft",
};
const SIZES = { small: "h-8 gap-1.5 px-2.5 text-[13px]", medium: "h-9 gap-2 px-3.5 text-sm", large: "h-11 gap-2 px-5" };

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
}

export function buttonClass({ variant = "secondary", size = "medium" }: ButtonLook = {}, extra?: string): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center whitespace-nowrap rounded-lg font-medium transition-colors",
    "disabled:opacity-50 aria-pressed:bg-accent-soft aria-pressed:text-accent [&>svg]:size-4 [&>svg]:shrink-0",
    VARIANTS[variant],
    SIZES[size],
    extra,
  );
}

type ButtonProps = ComponentProps<"button"> & ButtonLook & { busy?: boolean };

/** A busy button ignores clicks but is not disabled, so that it keeps the keyboard's focus. */
export function Button({
  variant,
  size,
  icon: Icon,
  busy,
  className,
  children,
  onClick,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-busy={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      className={buttonClass({ variant, size }, className)}
      {...rest}
    >
      {busy ? <LoaderCircle aria-hidden className="animate-spin" /> : Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

type ButtonLinkProps = ComponentProps<typeof Link> & ButtonLook;

export function ButtonLink({ variant, size, icon: Icon, className, children, ...rest }: ButtonLinkProps): ReactNode {
  return (
    <Link prefetch={false} className={buttonClass({ variant, size }, className)} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </Link>
  );
}
