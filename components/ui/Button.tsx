import { clsx } from 'clsx';
import { LoaderCircle } from 'lucide-react';
import { Slot } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';

const VARIANTS = {
  primary: 'bg-ink text-canvas shadow-card hover:bg-ink/85',
  secondary: 'border border-line-strong bg-surface text-ink shadow-card hover:bg-subtle',
  ghost: 'text-muted hover:bg-subtle hover:text-ink data-[state=open]:bg-subtle',
  danger: 'bg-bad text-canvas shadow-card hover:bg-bad/90',
};

const SIZES = {
  medium: 'h-9 px-3.5',
  small: 'h-8 px-2.5 text-sm',
  icon: 'size-8',
};

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  /** Shows a spinner and refuses further clicks. */
  busy?: boolean;
  /** Styles the child, usually a link, instead of rendering a button. */
  asChild?: boolean;
}

export function Button({
  variant = 'secondary',
  size = 'medium',
  busy = false,
  asChild = false,
  className,
  children,
  onClick,
  ...props
}: ButtonProps): ReactNode {
  const classes = clsx(
    'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap disabled:pointer-events-none disabled:opacity-50 aria-disabled:pointer-events-none aria-disabled:opacity-50',
    VARIANTS[variant],
    SIZES[size],
    className,
  );

  if (asChild) {
    return (
      <Slot.Root className={classes} onClick={onClick} {...props}>
        {children}
      </Slot.Root>
    );
  }
  return (
    <button
      type="button"
      className={classes}
      // Not `disabled`, which would take the focus away from a keyboard user.
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...props}
    >
      {busy && <LoaderCircle className="animate-spin" />}
      {children}
    </button>
  );
}
