import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Checkbox } from '#components/ui/Checkbox.tsx';
import { SelectField } from '#components/ui/Field.tsx';
import { can } from '#server/access/roles.ts';
import type { Holdings, ImportResult, LanguageResult } from '../types.ts';
import { LanguageOptions } from './LanguageOptions.tsx';
import type { ImportChoices } from './useImport.ts';

const EXISTING = ['keep', 'replace-outdated', 'replace'] as const;
const PERMISSIONS = {
  addKeys: 'key.manage',
  addLanguages: 'language.manage',
  updateSources: 'key.manage',
  takeStates: 'translation.review',
} as const;

interface ImportOptionsProps {
  result: ImportResult;
  choices: ImportChoices;
  holdings: Holdings;
  onChange: (choices: ImportChoices) => void;
}

/** Offers only the choices that would change something for these files. */
export function ImportOptions({ result, choices, holdings, onChange }: ImportOptionsProps): ReactNode {
  const t = useTranslations('exchange.options');
  const { role } = useOrganization();
  // What was used stays, so that it keeps the focus while the next preview is on its way.
  const [used, setUsed] = useState<Partial<ImportChoices>>({});
  function change(choice: Partial<ImportChoices>): void {
    setUsed({ ...used, ...choice });
    onChange({ ...choices, ...choice });
  }

  const skips = (reason: keyof LanguageResult['reasons']): boolean =>
    result.languages.some((it) => it.reasons[reason]);
  const matters = {
    addKeys: skips('unknown_key'),
    addLanguages: skips('unknown_language'),
    updateSources: skips('source_kept'),
    takeStates: result.states.marked > 0,
  };
  const sourceLanguage = choices.sourceLanguage ?? result.sourceLanguage ?? undefined;

  return (
    <div className="grid gap-x-8 gap-y-3 border-b px-4 py-4 empty:hidden sm:grid-cols-2 sm:px-5">
      {holdings.languages.length === 0 && (
        <SelectField
          label={t('sourceLanguage')}
          hint={result.syntax ? t('sourceHintWithSyntax', { syntax: result.syntax }) : t('sourceHint')}
          value={sourceLanguage}
          onChange={({ target }) => change({ sourceLanguage: target.value })}
        >
          <LanguageOptions holdings={holdings} current={sourceLanguage} />
        </SelectField>
      )}
      {(skips('kept') || choices.existing !== 'keep' || 'existing' in used) && (
        <SelectField
          label={t('existing')}
          hint={t('existingHint')}
          value={choices.existing}
          onChange={({ target }) => change({ existing: EXISTING[target.selectedIndex] ?? 'keep' })}
        >
          {EXISTING.map((it) => (
            <option key={it} value={it}>
              {t(`existingChoices.${it}`)}
            </option>
          ))}
        </SelectField>
      )}
      {(['addKeys', 'addLanguages', 'updateSources', 'takeStates'] as const)
        .filter((name) => matters[name] || choices[name] || name in used)
        .map((name) => (
          <Checkbox
            key={name}
            checked={choices[name]}
            disabled={!can(role, PERMISSIONS[name])}
            hint={can(role, PERMISSIONS[name]) ? t(`${name}.hint`) : t('needsDeveloper')}
            onChange={(checked) => change({ [name]: checked })}
          >
            {t(`${name}.label`)}
          </Checkbox>
        ))}
    </div>
  );
}
