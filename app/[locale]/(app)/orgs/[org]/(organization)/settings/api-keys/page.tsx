import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ApiKeys } from '#components/apiKeys/ApiKeys.tsx';
import { Allowed } from '#components/shell/Allowed.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('apiKeys.title') };
}

export default function Page(): ReactNode {
  return (
    <Allowed to="organizationKey.manage">
      <ApiKeys />
    </Allowed>
  );
}
