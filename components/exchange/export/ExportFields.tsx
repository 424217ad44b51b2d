import { EXPORT_FORMATS } from '@localens/engine/exchange/vocabulary';
import { TRANSLATION_STATES } from '@localens/engine/strings';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Card } from '#components/ui/Card.tsx';
import { SelectField } from '#components/ui/Field.tsx';
import type { ExportInput } from '#server/exchange/exportFiles.ts';
import type { Holdings } from '../types.ts';
import { CheckList } from './CheckList.tsx';

export type ExportChoices = Omit<ExportInput, 'organization' | 'project'>;

interface ExportFieldsProps {
  choices: ExportChoices;
  holdings: Holdings;
  onChange: (change: Partial<ExportChoices>) => void;
}

export function ExportFields({ choices, holdings, onChange }: ExportFieldsProps): ReactNode {
  const t = useTranslations('exchange');
  const labelOf = useLanguageName();
  const { format } = choices;
  const family = format.startsWith('csv') ? 'table' : format.startsWith('xliff') ? 'xliff' : 'app';

  return (
    <Card className="grid gap-5 p-4 sm:p-5">
      <SelectField
        label={t('export.format')}
        hint={t(`export.hints.${family}`)}
        value={format}
        onChange={({ target }) => onChange({ format: EXPORT_FORMATS[target.selectedIndex] ?? format })}
      >
        {EXPORT_FORMATS.map((it) => (
          <option key={it} value={it}>
            {t(`formats.${it === 'xliff-1.2' ? 'xliff1' : it === 'xliff-2.0' ? 'xliff2' : it}`)}
          </option>
        ))}
      </SelectField>
      <CheckList
        label={t('export.languages')}
        options={holdings.languages.map(({ code }) => code)}
        chosen={choices.languages}
        renderOption={(code) => (
          <>
            {labelOf(code)} <code className="text-sm text-muted">{code}</code>
          </>
        )}
        onChange={(languages) => onChange({ languages })}
      />
      {holdings.namespaces.length > 1 && (
        <CheckList
          label={t('export.namespaces')}
          options={holdings.namespaces}
          chosen={choices.namespaces}
          renderOption={(name) => name || t('file.noNamespace')}
          onChange={(namespaces) => onChange({ namespaces })}
        />
      )}
      <CheckList
        label={t('export.states')}
        options={[...TRANSLATION_STATES, 'outdated']}
        chosen={choices.states}
        renderOption={(state) => t(`states.${state}`)}
        onChange={(states) => onChange({ states })}
      />
    </Card>
  );
}
