import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ApiKeys } from '#components/apiKeys/ApiKeys.tsx';
import { Allowed } from '#components/shell/Allowed.tsx';
import type { WithParams } from '#routing/props.ts';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('apiKeys.title') };
}

export default async function Page({ params }: WithParams<'project'>): Promise<ReactNode> {
  return (
    <Allowed to="projectKey.manage">
      <ApiKeys project={(await params).project} />
    </Allowed>
  );
}
