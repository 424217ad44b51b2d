import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import type { TermChange } from '../types.ts';

/** What someone else changed while the form was open. */
export function TheirEdit({ change: { translations = {}, ...fields } }: { change: TermChange }): ReactNode {
  const t = useTranslations('glossary');
  const labelOf = useLanguageName();
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => void notice.current?.scrollIntoView({ block: 'center' }), []);
  const lines = [
    ...Object.entries(fields).map(([name, value]) => [
      t(`fields.${name as keyof typeof fields}`),
      typeof value === 'string' ? value : t(value ? 'edit.on' : 'edit.off'),
    ]),
    ...Object.entries(translations).flatMap(([locale, { approved, prohibited }]) => [
      [t('fields.approvedIn', { language: labelOf(locale) }), approved],
      [t('fields.prohibitedIn', { language: labelOf(locale) }), prohibited.join(', ')],
    ]),
  ];

  return (
    <div ref={notice} role="alert" className="grid gap-2 rounded-lg bg-warn-soft px-3 py-2.5 text-sm">
      <p className="text-warn">{t('edit.conflict')}</p>
      <dl className="grid gap-1.5">
        {lines.map(([label, value]) => (
          <div key={label}>
            <dt className="text-xs text-warn">{label}</dt>
            <dd dir="auto" className="wrap-anywhere">
              {value || '—'}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
