import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { OrganizationAuditLog } from '#components/audit/AuditLog.tsx';
import { Allowed } from '#components/shell/Allowed.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('audit.title') };
}

export default function Page(): ReactNode {
  return (
    <Allowed to="audit.read">
      <OrganizationAuditLog />
    </Allowed>
  );
}
