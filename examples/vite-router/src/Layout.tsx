import { LocalensProvider, useTranslations } from '@localens/sdk/react';
import { LocaleDropdown, useLocaleRouter } from '@localens/sdk/router';
import { Link, Outlet, useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { i18nOptions } from './i18n.ts';
import { NotFound } from './NotFound.tsx';

export function Layout(): ReactNode {
  const { locale = i18nOptions.defaultLocale } = useParams({ strict: false });

  return (
    <LocalensProvider {...i18nOptions} locale={locale} syncDocument>
      <Page locale={locale} />
    </LocalensProvider>
  );
}

function Page({ locale }: { locale: string }): ReactNode {
  const t = useTranslations('site');
  const { localePath, locales, isReady } = useLocaleRouter();

  return (
    <>
      <title>{t('name')}</title>
      <meta name="description" content={t('description')} />
      <header>
        <strong>{t('name')}</strong>
        <nav>
          <Link to={localePath('/')}>{t('shop')}</Link>
          <Link to={localePath('/care')}>{t('care')}</Link>
        </nav>
        <LocaleDropdown showFlag={false} />
      </header>
      {isReady && !locales.includes(locale) ? <NotFound /> : <Outlet />}
    </>
  );
}
