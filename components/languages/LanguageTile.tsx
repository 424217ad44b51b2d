import type { LanguageCoverage } from '@localens/engine/report';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PERCENT } from '#components/health/percent.ts';
import { Meter } from '#components/ui/Meter.tsx';
import { Link } from '#i18n/navigation.ts';
import { coveragePercent, coverageTone } from './coverage.ts';
import { useLanguageName } from './useLanguageName.ts';

interface LanguageTileProps {
  language: LanguageCoverage;
  isSource: boolean;
  href: string;
}

export function LanguageTile({ language, isSource, href }: LanguageTileProps): ReactNode {
  const t = useTranslations('languages');
  const format = useFormatter();
  const nameOf = useLanguageName();
  const percent = coveragePercent(language);
  const missing = Math.max(0, language.total - language.translated);

  return (
    <li>
      <Link href={href} className="grid grid-cols-1 gap-1.5 rounded-lg p-3 text-sm hover:bg-subtle">
        <div className="flex justify-between gap-3 font-medium">
          <span className="truncate">{nameOf(language.locale)}</span>
          <span className="shrink-0 tabular-nums">{format.number(percent / 100, PERCENT)}</span>
        </div>
        <Meter percent={percent} tone={coverageTone(percent)} />
        <div className="flex justify-between gap-3 text-xs text-muted">
          <code className="truncate">{language.locale}</code>
          <span className="shrink-0">
            {isSource && missing === 0 ? t('source') : t('missing', { count: missing })}
          </span>
        </div>
      </Link>
    </li>
  );
}
