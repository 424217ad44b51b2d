import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFindingFilters } from '#components/findings/useFindingFilters.ts';
import { Select } from '#components/ui/Select.tsx';

export function PackageSelect({ paths }: { paths: string[] }): ReactNode {
  const t = useTranslations('packages');
  const { filters, update } = useFindingFilters();
  const choices = [...new Set(filters.package ? [...paths, filters.package] : paths)].toSorted();
  if (choices.length === 0) return null;

  return (
    <div className="w-full sm:w-56">
      <Select
        aria-label={t('filter')}
        value={filters.package ?? ''}
        onChange={(event) => update({ package: event.target.value || null })}
      >
        <option value="">{t('all')}</option>
        {choices.map((path) => (
          <option key={path}>{path}</option>
        ))}
      </Select>
    </div>
  );
}
