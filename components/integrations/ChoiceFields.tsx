import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Checkbox } from '#components/ui/Checkbox.tsx';
import { TextField } from '#components/ui/Field.tsx';
import type { Choices } from './types.ts';

const SWITCHES = ['filterPaths', 'comment', 'slack', 'selfHosted'] as const;

interface ChoiceFieldsProps {
  choices: Choices;
  hasPaths: boolean;
  onChange: (choices: Choices) => void;
}

export function ChoiceFields({ choices, hasPaths, onChange }: ChoiceFieldsProps): ReactNode {
  const t = useTranslations('integrations.choices');
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <TextField
        label={t('threshold')}
        hint={t('thresholdHint')}
        type="number"
        min={0}
        max={100}
        defaultValue={choices.threshold}
        onChange={({ target }) => {
          if (target.value)
            onChange({ ...choices, threshold: Math.min(Math.max(target.valueAsNumber, 0), 100) });
        }}
        onBlur={({ target }) => {
          target.value = String(choices.threshold);
        }}
      />
      <TextField
        label={t('branch')}
        hint={t('branchHint')}
        maxLength={255}
        autoComplete="off"
        spellCheck={false}
        value={choices.branch ?? ''}
        onChange={({ target }) => onChange({ ...choices, branch: target.value.trim() || null })}
      />
      {SWITCHES.map((name) => {
        const isUnavailable = name === 'filterPaths' && !hasPaths;
        return (
          <Checkbox
            key={name}
            hint={isUnavailable ? t('noPaths') : t(`switch.${name}.hint`)}
            disabled={isUnavailable}
            checked={choices[name] && !isUnavailable}
            onChange={(isOn) => onChange({ ...choices, [name]: isOn })}
          >
            {t(`switch.${name}.label`)}
          </Checkbox>
        );
      })}
    </div>
  );
}
