import { LocalensProvider } from '@localens/sdk/next/client';
import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Header } from '../../components/Header.tsx';
import { i18n, SITE_URL } from '../../i18n/i18n.ts';
import '../styles.css';

export const generateStaticParams = i18n.generateStaticParams;

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations('site');
  return {
    metadataBase: new URL(SITE_URL),
    title: t('name'),
    description: t('description'),
    icons: '/icon.svg',
  };
}

export default async function Layout({ children, params }: LayoutProps<'/[locale]'>): Promise<ReactNode> {
  const { locale } = await params;
  const intl = await i18n.getProviderProps(locale);
  const language = intl.languages.find(({ code }) => code === locale) ?? notFound();

  return (
    <html lang={locale} dir={language.direction}>
      <body>
        <LocalensProvider {...intl}>
          <Header />
          {children}
        </LocalensProvider>
      </body>
    </html>
  );
}
