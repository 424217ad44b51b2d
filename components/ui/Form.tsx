import type { ReactNode, SubmitEvent } from 'react';
import { Button, type ButtonProps } from './Button.tsx';
import { useHydrated } from './useHydrated.ts';

/** Gives the text of the field with this name, or '' if there is none. */
export type ReadField = (name: string) => string;

interface FormProps {
  onSubmit: (field: ReadField, form: HTMLFormElement) => void;
  className?: string;
  children: ReactNode;
}

export function Form({ onSubmit, className = 'grid gap-4', children }: FormProps): ReactNode {
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const values = new FormData(event.currentTarget);
    onSubmit((name) => {
      const value = values.get(name);
      return typeof value === 'string' ? value : '';
    }, event.currentTarget);
  }

  return (
    <form method="post" onSubmit={submit} className={className}>
      {children}
    </form>
  );
}

/** Disabled until the page is interactive, because the browser's own submit would lose the input. */
export function SubmitButton(props: ButtonProps): ReactNode {
  return <Button type="submit" variant="primary" disabled={!useHydrated()} {...props} />;
}
