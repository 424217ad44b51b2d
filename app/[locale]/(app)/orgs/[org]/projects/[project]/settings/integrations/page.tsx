import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Integrations } from '#components/integrations/Integrations.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('integrations.title') };
}

export default function Page(): ReactNode {
  return <Integrations />;
}
