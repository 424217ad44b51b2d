import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';

interface SegmentedControlProps<Value extends string> {
  label: string;
  value: Value;
  options: readonly Value[];
  renderOption: (value: Value) => ReactNode;
  onChange: (value: Value) => void;
}

export function SegmentedControl<Value extends string>({
  label,
  value,
  options,
  renderOption,
  onChange,
}: SegmentedControlProps<Value>): ReactNode {
  return (
    <RadioGroup.Root
      aria-label={label}
      value={value}
      onValueChange={(chosen) => onChange(chosen as Value)}
      className="inline-flex h-9 max-w-full shrink-0 overflow-x-auto rounded-md border bg-subtle p-0.5"
    >
      {options.map((option) => (
        <RadioGroup.Item
          key={option}
          value={option}
          className="flex items-center gap-1.5 -outline-offset-2 rounded-[5px] px-2.5 text-sm font-medium whitespace-nowrap text-muted ring-line-strong hover:text-ink aria-checked:bg-surface aria-checked:text-ink aria-checked:shadow-card aria-checked:ring-1"
        >
          {renderOption(option)}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
