import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ServerAuditLog } from '#components/audit/AuditLog.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('audit.title') };
}

export default function Page(): ReactNode {
  return <ServerAuditLog />;
}
