import { QA_RULES, type QaSettings } from '@localens/engine/qa';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ChecksForm } from './ChecksForm.tsx';
import { RuleRow } from './RuleRow.tsx';

export function RulesForm({ settings }: { settings: QaSettings }): ReactNode {
  const t = useTranslations('qualityChecks.rules');
  // Undefined returns a rule to its default.
  const [levels, setLevels] = useState(settings.rules ?? {});
  const [blocking, setBlocking] = useState(settings.blocking ?? {});

  return (
    <ChecksForm
      size="long"
      title={t('title')}
      description={t('description')}
      settings={settings}
      read={() => ({ rules: levels, blocking })}
    >
      <ul className="-m-4 divide-y sm:-m-5">
        {QA_RULES.map((rule) => (
          <RuleRow
            key={rule}
            rule={rule}
            level={levels[rule]}
            blocks={blocking[rule]}
            onLevel={(level) => setLevels({ ...levels, [rule]: level })}
            onBlocks={(blocks) => setBlocking({ ...blocking, [rule]: blocks })}
          />
        ))}
      </ul>
    </ChecksForm>
  );
}
