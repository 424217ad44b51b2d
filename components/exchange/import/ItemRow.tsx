import { directionOf, languageTagOf } from '@localens/engine/display';
import { CircleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextDiff } from '#components/editor/text/TextDiff.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import type { LanguageResult } from '../types.ts';

export function ItemRow({
  item,
  locale,
}: {
  item: LanguageResult['added']['items'][number];
  locale: string;
}): ReactNode {
  const t = useTranslations('exchange');
  const { key, file, line, before, after, reason, isOutdated, errors } = item;
  return (
    <li className="grid gap-x-6 gap-y-1 px-3 py-2.5 sm:grid-cols-[2fr_3fr]">
      <div className="min-w-0 wrap-anywhere">
        <code className="text-sm">{key}</code>
        <p className="text-xs text-muted">{t('preview.place', { file, line })}</p>
      </div>
      <div className="grid min-w-0 content-start gap-1">
        {before ? (
          <TextDiff before={before} after={after} locale={locale} />
        ) : (
          <p
            lang={languageTagOf(locale)}
            dir={directionOf(locale)}
            className="wrap-anywhere whitespace-pre-wrap"
          >
            {after}
          </p>
        )}
        {reason && <p className="text-sm text-muted">{t(`reasons.${reason}`)}</p>}
        {isOutdated && (
          <p>
            <Badge tone="warn">{t('preview.arrivesOutdated')}</Badge>
          </p>
        )}
        {errors.map(({ rule, message }) => (
          <p key={rule} lang="en" className="flex gap-1.5 text-sm wrap-anywhere text-bad">
            <CircleAlert className="mt-0.5" />
            {message}
          </p>
        ))}
      </div>
    </li>
  );
}
