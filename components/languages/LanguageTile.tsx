import type { LanguageCoverage } from '@localens/engine/report';
import { useFormatter, useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { roundDown } from '#components/health/percent.ts';
import { Meter } from '#components/ui/Meter.tsx';
import type { Tone } from '#components/ui/tone.ts';
import { Link } from '#i18n/navigation.ts';
import { languageName } from './languageName.ts';

const NEARLY_COMPLETE = 80;

export function coveragePercent({ total, translated }: LanguageCoverage): number {
  return translated >= total ? 100 : roundDown((translated / total) * 100);
}

function toneOf(percent: number): Tone {
  if (percent === 100) return 'good';
  return percent >= NEARLY_COMPLETE ? 'accent' : 'bad';
}

interface LanguageTileProps {
  language: LanguageCoverage;
  isSource: boolean;
  href: string;
}

export function LanguageTile({ language, isSource, href }: LanguageTileProps): ReactNode {
  const t = useTranslations('languages');
  const format = useFormatter();
  const name = languageName(language.locale, useLocale());
  const percent = coveragePercent(language);
  const missing = Math.max(0, language.total - language.translated);

  return (
    <li>
      <Link
        href={href}
        prefetch={false}
        className="grid grid-cols-1 gap-1.5 rounded-lg p-3 text-sm hover:bg-subtle"
      >
        <div className="flex justify-between gap-3 font-medium">
          <span className="truncate">{name ?? language.locale}</span>
          <span className="shrink-0 tabular-nums">
            {format.number(percent / 100, { style: 'percent', maximumFractionDigits: 1 })}
          </span>
        </div>
        <Meter percent={percent} tone={toneOf(percent)} />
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
