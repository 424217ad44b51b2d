import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField } from '#components/ui/Field.tsx';

const PERIODS = [7, 30, 90, 180, 365, 730];

/** Its value is a number of days, or '' for ever. */
export function RetentionField({ days }: { days: number | null }): ReactNode {
  const t = useTranslations('retention');
  const periods = [...new Set([...PERIODS, ...(days ? [days] : [])])].toSorted((a, b) => a - b);
  return (
    <SelectField label={t('label')} hint={t('hint')} name="findingsKeptDays" defaultValue={days ?? ''}>
      {periods.map((period) => (
        <option key={period} value={period}>
          {t('days', { days: period })}
        </option>
      ))}
      <option value="">{t('forever')}</option>
    </SelectField>
  );
}
