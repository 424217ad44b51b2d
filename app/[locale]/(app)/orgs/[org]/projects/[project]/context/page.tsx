import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';

export { SourcesPage as default } from '#components/analyses/SourcesPage.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('context.title') };
}
