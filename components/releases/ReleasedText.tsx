import { directionOf, languageTagOf } from '@localens/engine/display';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

/** Without a `locale`, as for a text from some fallback, the text itself decides the direction. */
export function ReleasedText({ text, locale }: { text: string; locale?: string }): ReactNode {
  const t = useTranslations('editor');
  if (text === '') return <p className="text-muted italic">{t('emptyText')}</p>;
  return (
    <p
      lang={locale && languageTagOf(locale)}
      dir={locale ? directionOf(locale) : 'auto'}
      className="wrap-anywhere whitespace-pre-wrap"
    >
      {text}
    </p>
  );
}
