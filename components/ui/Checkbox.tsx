import { type ReactNode, useId } from 'react';

interface CheckboxProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  hint?: string;
  disabled?: boolean;
  children: ReactNode;
}

export function Checkbox({ checked, onChange, hint, disabled, children }: CheckboxProps): ReactNode {
  const id = useId();
  return (
    <div className="grid min-w-0 grid-cols-[auto_1fr] content-start gap-x-2.5 py-0.5">
      <input
        id={id}
        type="checkbox"
        className="mt-[3px] size-4 accent-accent-fill"
        aria-describedby={hint && `${id}-hint`}
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      <label htmlFor={id} className="min-w-0 wrap-anywhere">
        {children}
      </label>
      {hint && (
        <p id={`${id}-hint`} className="col-start-2 text-sm text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}
