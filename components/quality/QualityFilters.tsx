import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { PeriodControl } from '#components/overview/PeriodControl.tsx';
import { Select } from '#components/ui/Select.tsx';
import { useQualityFilters } from './useQualityFilters.ts';
import type { QualityView } from './useQualityView.ts';
import { useTranslatorName } from './useTranslatorName.ts';

export function QualityFilters({ view }: { view: QualityView }): ReactNode {
  const t = useTranslations();
  const languageName = useLanguageName();
  const translatorName = useTranslatorName();
  const [filters, setFilters] = useQualityFilters();
  const selects = [
    {
      filter: 'language',
      label: t('findings.language'),
      all: t('findings.allLanguages'),
      inForce: view.language,
      options: view.whole.languages.map(({ code }) => ({ value: code, name: languageName(code) })),
    },
    {
      filter: 'translator',
      label: t('quality.translators.name'),
      all: t('quality.translators.all'),
      inForce: view.translator?.id,
      options: view.whole.translators.map((it) => ({ value: it.id, name: translatorName(it) })),
    },
  ] as const;

  return (
    <div className="flex flex-wrap gap-2">
      {selects.map(({ filter, label, all, inForce, options }) => (
        <Select
          key={filter}
          aria-label={label}
          className="flex-1 basis-36 sm:max-w-52"
          // The address is ahead of the view while that loads.
          value={
            options.find(({ value }) => value === filters[filter])?.value ??
            (filters[filter] && inForce) ??
            ''
          }
          onChange={(event) => void setFilters({ [filter]: event.target.value || null })}
        >
          <option value="">{all}</option>
          {options
            .toSorted((a, b) => a.name.localeCompare(b.name))
            .map(({ value, name }) => (
              <option key={value} value={value}>
                {name}
              </option>
            ))}
        </Select>
      ))}
      <div className="flex max-w-full sm:ml-auto">
        <PeriodControl value={filters.period} onChange={(period) => void setFilters({ period })} />
      </div>
    </div>
  );
}
