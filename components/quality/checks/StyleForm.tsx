import type { QaSettings } from '@localens/engine/qa';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { SelectField } from '#components/ui/Field.tsx';
import { ChecksForm } from './ChecksForm.tsx';

const CASINGS = ['sentence', 'title'] as const;
const FORMALITIES = ['formal', 'informal'] as const;

export function StyleForm({ settings }: { settings: QaSettings }): ReactNode {
  const t = useTranslations('qualityChecks.style');
  const trpc = useTRPC();
  const nameOf = useLanguageName();
  const languages = useQuery(trpc.languages.list.queryOptions(useProjectRef()));
  const [formality, setFormality] = useState(() => new Map(Object.entries(settings.formality ?? {})));

  function choose(code: string, choice: string): void {
    const next = new Map(formality);
    const chosen = FORMALITIES.find((it) => it === choice);
    if (chosen) next.set(code, chosen);
    else next.delete(code);
    setFormality(next);
  }

  return (
    <ChecksForm
      isLong
      title={t('title')}
      description={t('description')}
      read={(field) => ({
        casing: CASINGS.find((it) => it === field('casing')),
        formality: Object.fromEntries(formality),
      })}
    >
      <div className="max-w-lg">
        <SelectField
          label={t('casing')}
          hint={t('casingHint')}
          name="casing"
          defaultValue={settings.casing ?? ''}
        >
          <option value="">{t('asSource')}</option>
          {CASINGS.map((casing) => (
            <option key={casing} value={casing}>
              {t(`casings.${casing}`)}
            </option>
          ))}
        </SelectField>
      </div>
      <fieldset className="mt-2 min-w-0">
        <legend className="font-medium">{t('formality')}</legend>
        <QueryView query={languages}>
          {(all) => {
            const codes = [
              ...new Set([...all.map(({ code }) => code), ...Object.keys(settings.formality ?? {})]),
            ];
            return (
              <>
                <p className="text-sm text-muted">
                  {codes.length === 0 ? t('noLanguages') : t('formalityHint')}
                </p>
                <div className="mt-3 grid grid-cols-[repeat(auto-fill,minmax(11rem,1fr))] items-end gap-3 empty:hidden">
                  {codes
                    .toSorted((a, b) => nameOf(a).localeCompare(nameOf(b)))
                    .map((code) => (
                      <SelectField
                        key={code}
                        label={nameOf(code)}
                        value={formality.get(code) ?? ''}
                        onChange={({ target }) => choose(code, target.value)}
                      >
                        <option value="">{t('unchecked')}</option>
                        {FORMALITIES.map((it) => (
                          <option key={it} value={it}>
                            {t(`formalities.${it}`)}
                          </option>
                        ))}
                      </SelectField>
                    ))}
                </div>
              </>
            );
          }}
        </QueryView>
      </fieldset>
    </ChecksForm>
  );
}
