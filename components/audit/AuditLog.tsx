'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { AUDIT_KEPT_DAYS } from '#server/audit/kinds.ts';
import { AuditEntries } from './AuditEntries.tsx';
import { AuditFilters } from './AuditFilters.tsx';
import { useAuditFilters } from './useAuditFilters.ts';

function AuditLog({ organization }: { organization?: string }): ReactNode {
  const t = useTranslations('audit');
  const [filters] = useAuditFilters();
  return (
    <Section
      title={t('title')}
      description={t(organization ? 'description' : 'serverDescription', { days: AUDIT_KEPT_DAYS })}
    >
      <AuditFilters organization={organization} />
      {/* Other filters start on their first page. */}
      <AuditEntries key={JSON.stringify(filters)} organization={organization} />
    </Section>
  );
}

export function OrganizationAuditLog(): ReactNode {
  return <AuditLog organization={useOrganization().slug} />;
}

export function ServerAuditLog(): ReactNode {
  return <AuditLog />;
}
