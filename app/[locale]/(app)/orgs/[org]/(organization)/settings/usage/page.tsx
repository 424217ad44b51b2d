import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Usage } from '#components/credits/Usage.tsx';
import { Allowed } from '#components/shell/Allowed.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('credits.title') };
}

export default function Page(): ReactNode {
  return (
    <Allowed to="usage.read">
      <Usage />
    </Allowed>
  );
}
