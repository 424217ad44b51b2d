import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { SelectField, TextField } from '#components/ui/Field.tsx';
import { type Condition, CONDITIONS, type Rule, toggled, watchesReports } from './rule.ts';

export type Conditions = Pick<Rule, 'conditions' | 'threshold' | 'drop' | 'branches' | 'patterns'>;

const BRANCH_FILTERS: Rule['branches'][] = ['default', 'all', 'patterns'];
const AMOUNTS = {
  score_below: { name: 'threshold', min: 1 },
  score_dropped: { name: 'drop', min: 0.1 },
} as const;

interface ConditionFieldsProps {
  initial: Conditions;
  chosen: Condition[];
  onChange: (chosen: Condition[]) => void;
}

/** The numbers and branches are read from the form by name, and are absent where they do not apply. */
export function ConditionFields({ initial, chosen, onChange }: ConditionFieldsProps): ReactNode {
  const t = useTranslations('alerts.form');
  const [branches, setBranches] = useState(initial.branches);

  return (
    <>
      <fieldset className="grid min-w-0 gap-0.5">
        <legend className="mb-1 text-sm font-medium">{t('conditions')}</legend>
        {CONDITIONS.map((condition) => {
          const amount =
            condition === 'score_below' || condition === 'score_dropped' ? AMOUNTS[condition] : undefined;
          return (
            <div key={condition} className="flex min-h-8 items-center gap-2">
              <label className="flex min-w-0 cursor-pointer items-center gap-2.5 text-sm">
                <input
                  type="checkbox"
                  className="size-4 shrink-0 accent-accent-fill"
                  checked={chosen.includes(condition)}
                  required={chosen.length === 0}
                  onChange={() => onChange(toggled(chosen, condition))}
                />
                {t(`condition.${condition}`)}
              </label>
              {amount && (
                <input
                  type="number"
                  className="control h-7 w-18 shrink-0 tabular-nums disabled:opacity-60"
                  aria-label={t(amount.name)}
                  {...amount}
                  max={100}
                  step="any"
                  required
                  disabled={!chosen.includes(condition)}
                  defaultValue={initial[amount.name]}
                />
              )}
            </div>
          );
        })}
      </fieldset>
      {watchesReports(chosen) && (
        <SelectField
          label={t('branches')}
          name="branches"
          value={branches}
          onChange={({ target }) => setBranches(target.value as Rule['branches'])}
        >
          {BRANCH_FILTERS.map((filter) => (
            <option key={filter} value={filter}>
              {t(`filter.${filter}`)}
            </option>
          ))}
        </SelectField>
      )}
      {watchesReports(chosen) && branches === 'patterns' && (
        <TextField
          label={t('patterns')}
          hint={t('patternsHint')}
          name="patterns"
          required
          autoComplete="off"
          spellCheck={false}
          defaultValue={initial.patterns.join(', ')}
        />
      )}
    </>
  );
}
