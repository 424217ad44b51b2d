import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ReviewPage } from '#components/reviews/ReviewPage.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('reviews.title') };
}

export default function Page(): ReactNode {
  return <ReviewPage />;
}
