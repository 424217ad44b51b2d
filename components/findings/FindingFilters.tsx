import { SEVERITIES } from '@localens/engine/report';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { languageName } from '#components/languages/languageName.ts';
import { SearchInput } from '#components/ui/SearchInput.tsx';
import { Select } from '#components/ui/Select.tsx';
import { RuleSelect } from './RuleSelect.tsx';
import type { RuleTally } from './tallyRules.ts';
import { useFindingFilters } from './useFindingFilters.ts';

export function FindingFilters({ rules, locales }: { rules: RuleTally[]; locales: string[] }): ReactNode {
  const t = useTranslations();
  const displayLocale = useLocale();
  const { filters, update } = useFindingFilters();
  const localeChoices = [...new Set(filters.locale ? [...locales, filters.locale] : locales)].toSorted();

  return (
    <search className="grid grid-cols-2 gap-2 border-b bg-canvas px-4 py-3 sm:grid-cols-[minmax(0,1fr)_10rem_10rem] sm:px-5">
      <RuleSelect rules={rules} />
      <SearchInput
        className="max-sm:col-span-full"
        label={t('findings.search')}
        value={filters.search}
        onSearch={(search) => update({ search })}
      />
      <Select
        aria-label={t('findings.severity')}
        value={filters.severity ?? ''}
        onChange={(event) =>
          update({ severity: SEVERITIES.find((severity) => severity === event.target.value) ?? null })
        }
      >
        <option value="">{t('findings.allSeverities')}</option>
        {SEVERITIES.map((severity) => (
          <option key={severity} value={severity}>
            {t(`severities.${severity}.plural`)}
          </option>
        ))}
      </Select>
      <Select
        aria-label={t('findings.language')}
        value={filters.locale ?? ''}
        onChange={(event) => update({ locale: event.target.value || null })}
      >
        <option value="">{t('findings.allLanguages')}</option>
        {localeChoices.map((locale) => (
          <option key={locale} value={locale}>
            {[locale, languageName(locale, displayLocale)].filter(Boolean).join(' · ')}
          </option>
        ))}
      </Select>
    </search>
  );
}
