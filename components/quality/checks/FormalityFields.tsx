import { formalityOf, knowsAddress, type QaSettings } from '@localens/engine/qa';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { SelectField } from '#components/ui/Field.tsx';

const FORMALITIES = ['formal', 'informal'] as const;
type Formalities = NonNullable<QaSettings['formality']>;

interface FormalityFieldsProps {
  codes: string[];
  value: Formalities;
  onChange: (value: Formalities) => void;
}

export function FormalityFields({ codes, value, onChange }: FormalityFieldsProps): ReactNode {
  const t = useTranslations('qualityChecks.style');
  const nameOf = useLanguageName();
  const shown = codes.filter(knowsAddress).toSorted((a, b) => nameOf(a).localeCompare(nameOf(b)));

  return (
    <fieldset className="mt-2 min-w-0">
      <legend className="font-medium">{t('formality')}</legend>
      <p className="text-sm text-muted">{shown.length === 0 ? t('noLanguages') : t('formalityHint')}</p>
      <div className="mt-3 grid grid-cols-[repeat(auto-fill,minmax(11rem,1fr))] items-end gap-3 empty:hidden">
        {shown.map((code) => {
          const { [code]: own, ...others } = value;
          const inherited = formalityOf(code, { formality: others });
          return (
            <SelectField
              key={code}
              label={nameOf(code)}
              value={own ?? ''}
              onChange={({ target }) => {
                const chosen = FORMALITIES.find((it) => it === target.value);
                onChange(chosen ? { ...others, [code]: chosen } : others);
              }}
            >
              <option value="">{inherited ? t(`inherited.${inherited}`) : t('unchecked')}</option>
              {FORMALITIES.map((it) => (
                <option key={it} value={it}>
                  {t(`formalities.${it}`)}
                </option>
              ))}
            </SelectField>
          );
        })}
      </div>
    </fieldset>
  );
}
