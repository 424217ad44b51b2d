import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';

export { ProfilePage as default } from '#components/analyses/ProfilePage.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('profile.title') };
}
