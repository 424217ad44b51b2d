import { QA_RULES, type QaSettings } from '@localens/engine/qa';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ChecksForm } from './ChecksForm.tsx';
import { RuleRow } from './RuleRow.tsx';

export function RulesForm({ settings }: { settings: QaSettings }): ReactNode {
  const t = useTranslations('qualityChecks.rules');
  // Only what was touched. Undefined returns a rule to its default.
  const [levels, setLevels] = useState<QaSettings['rules']>({});
  const [blocking, setBlocking] = useState<QaSettings['blocking']>({});
  const changed = (stored: QaSettings): Required<Pick<QaSettings, 'rules' | 'blocking'>> => ({
    rules: { ...stored.rules, ...levels },
    blocking: { ...stored.blocking, ...blocking },
  });
  const shown = changed(settings);

  return (
    <ChecksForm
      size="long"
      title={t('title')}
      description={t('description')}
      read={(_, stored) => changed(stored)}
    >
      <ul className="-m-4 divide-y sm:-m-5">
        {QA_RULES.map((rule) => (
          <RuleRow
            key={rule}
            rule={rule}
            level={shown.rules[rule]}
            blocks={shown.blocking[rule]}
            onLevel={(level) => setLevels({ ...levels, [rule]: level })}
            onBlocks={(blocks) => setBlocking({ ...blocking, [rule]: blocks })}
          />
        ))}
      </ul>
    </ChecksForm>
  );
}
