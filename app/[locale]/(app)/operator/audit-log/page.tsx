import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ServerAuditLog } from '#components/audit/AuditLog.tsx';
import { Page as Frame } from '#components/ui/Page.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('audit.title') };
}

export default async function Page(): Promise<ReactNode> {
  const t = await getTranslations();
  return (
    <Frame title={t('operator.menu')}>
      <ServerAuditLog />
    </Frame>
  );
}
