import { type ComponentProps, type ReactNode, useId } from 'react';
import { Select } from './Select.tsx';

interface Labelled {
  label: string;
  hint?: ReactNode;
}

interface FieldProps extends Labelled {
  renderControl: (props: { id: string; 'aria-describedby'?: string }) => ReactNode;
}

function Field({ label, hint, renderControl }: FieldProps): ReactNode {
  const id = useId();
  const hintId = hint ? `${id}-hint` : undefined;
  return (
    <div className="grid min-w-0 content-start gap-1.5">
      <label htmlFor={id} className="text-sm font-medium">
        {label}
      </label>
      {renderControl({ id, 'aria-describedby': hintId })}
      {hint && (
        <p id={hintId} className="text-sm wrap-anywhere text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}

export function TextField({ label, hint, ...input }: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <Field
      label={label}
      hint={hint}
      renderControl={(ids) => <input className="control" {...ids} {...input} />}
    />
  );
}

export function SelectField({ label, hint, ...select }: Labelled & ComponentProps<'select'>): ReactNode {
  return <Field label={label} hint={hint} renderControl={(ids) => <Select {...ids} {...select} />} />;
}

export function TextAreaField({ label, hint, ...area }: Labelled & ComponentProps<'textarea'>): ReactNode {
  return (
    <Field
      label={label}
      hint={hint}
      renderControl={(ids) => (
        <textarea className="control field-sizing-content h-auto min-h-16 py-1.5" {...ids} {...area} />
      )}
    />
  );
}
