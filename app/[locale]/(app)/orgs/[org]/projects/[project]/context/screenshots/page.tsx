import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ScreenshotsPage } from '#components/screenshots/ScreenshotsPage.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('screenshots.title') };
}

export default function Page(): ReactNode {
  return <ScreenshotsPage />;
}
