import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';

const LOCALES = ['en', 'de', 'es', 'fr', 'ja', 'pl'];

export function Header({ name }: { name: string }): ReactNode {
  const t = useTranslations('header');
  return (
    <header>
      <title>{t('title')}</title>
      <nav aria-label={t('language')}>
        {LOCALES.map((locale) => (
          <a key={locale} href={`?locale=${locale}`}>
            {new Intl.DisplayNames(locale, { type: 'language' }).of(locale)}
          </a>
        ))}
      </nav>
      <h1>{t('welcome', { name })}</h1>
      <p>{t('lead')}</p>
    </header>
  );
}
