import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ExchangePage } from '#components/exchange/ExchangePage.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('exchange.title') };
}

export default function Page(): ReactNode {
  return <ExchangePage />;
}
