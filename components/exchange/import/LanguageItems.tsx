import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { SegmentedControl } from '#components/ui/SegmentedControl.tsx';
import type { LanguageResult } from '../types.ts';
import { ItemRow } from './ItemRow.tsx';

const KINDS = ['changed', 'added', 'broken', 'skipped'] as const;
type Kind = (typeof KINDS)[number];
type Reason = keyof LanguageResult['reasons'];

/** The texts of one language, by what becomes of them. */
export function LanguageItems({ language }: { language: LanguageResult }): ReactNode {
  const t = useTranslations('exchange');
  const [chosen, setChosen] = useState<Kind>();
  const kinds = KINDS.filter((it) => language[it].count > 0);
  const kind = kinds.find((it) => it === chosen) ?? kinds[0];
  if (!kind) return <p className="text-sm text-muted">{t('preview.allUnchanged')}</p>;
  const { count, items } = language[kind];
  const reasons = Object.entries(language.reasons) as [Reason, number][];

  return (
    <div className="grid grid-cols-1 justify-items-start gap-3">
      {kinds.length > 1 && (
        <SegmentedControl
          label={t('preview.show')}
          value={kind}
          options={kinds}
          onChange={setChosen}
          renderOption={(it) => t(`counts.${it}`, { count: language[it].count })}
        />
      )}
      {kind === 'skipped' && items.length < count && (
        <ul className="text-sm text-muted">
          {reasons.map(([reason, times]) => (
            <li key={reason}>{t('preview.reasonCount', { count: times, reason: t(`reasons.${reason}`) })}</li>
          ))}
        </ul>
      )}
      <ul
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- A keyboard must be able to scroll it.
        tabIndex={0}
        aria-label={t(`counts.${kind}`, { count })}
        className="max-h-[28rem] w-full divide-y overflow-y-auto rounded-lg border"
      >
        {items.map((item, at) => (
          <ItemRow key={at} item={item} locale={language.code} />
        ))}
      </ul>
      {items.length < count && (
        <p className="text-sm text-muted">{t('preview.someShown', { shown: items.length, count })}</p>
      )}
    </div>
  );
}
