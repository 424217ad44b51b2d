import { type ComponentProps, type ReactNode, useId } from 'react';

type CheckboxFieldProps = { label: string; hint: string } & ComponentProps<'input'>;

export function CheckboxField({ label, hint, ...input }: CheckboxFieldProps): ReactNode {
  const id = useId();
  return (
    <div className="grid grid-cols-[auto_1fr] content-start gap-x-2.5 text-sm">
      <input
        id={id}
        type="checkbox"
        aria-describedby={`${id}-hint`}
        className="mt-0.5 size-4 accent-accent-fill"
        {...input}
      />
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <p id={`${id}-hint`} className="col-start-2 text-muted">
        {hint}
      </p>
    </div>
  );
}
