import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Allowed } from '#components/shell/Allowed.tsx';
import { Webhooks } from '#components/webhooks/Webhooks.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('webhooks.title') };
}

export default function Page(): ReactNode {
  return (
    <Allowed to="webhook.manage">
      <Webhooks />
    </Allowed>
  );
}
