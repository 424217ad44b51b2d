import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Checkbox } from '#components/ui/Checkbox.tsx';

interface CheckListProps<Value extends string> {
  label: string;
  options: readonly Value[];
  /** Undefined for all of them. */
  chosen: Value[] | undefined;
  renderOption: (value: Value) => ReactNode;
  onChange: (chosen: Value[] | undefined) => void;
}

export function CheckList<Value extends string>({
  label,
  options,
  chosen,
  renderOption,
  onChange,
}: CheckListProps<Value>): ReactNode {
  const t = useTranslations('exchange.export');
  const has = (value: Value): boolean => chosen?.includes(value) ?? true;
  function toggle(value: Value, checked: boolean): void {
    const next = options.filter((it) => (it === value ? checked : has(it)));
    onChange(next.length === options.length ? undefined : next);
  }

  return (
    <fieldset className="relative min-w-0">
      <legend className="mb-1.5 text-sm font-medium">{label}</legend>
      <button
        type="button"
        className="text-link absolute -top-7 right-0 py-0.5 text-sm"
        onClick={() => onChange(chosen ? undefined : [])}
      >
        {chosen ? t('selectAll') : t('selectNone')}
      </button>
      <div className="max-h-48 overflow-y-auto rounded-md border px-3 py-2">
        {options.map((value) => (
          <Checkbox key={value} checked={has(value)} onChange={(checked) => toggle(value, checked)}>
            {renderOption(value)}
          </Checkbox>
        ))}
      </div>
    </fieldset>
  );
}
