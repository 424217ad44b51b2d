'use client';

import type { ReactNode } from 'react';
import { BadgeCard } from '#components/badge/BadgeCard.tsx';
import { useOrganization } from '#components/shell/scopes.tsx';
import { can } from '#server/access/roles.ts';
import { DoctorWorkflow } from './DoctorWorkflow.tsx';

export function Integrations(): ReactNode {
  const mayManage = can(useOrganization().role, 'integration.manage');
  return (
    <>
      <DoctorWorkflow />
      {mayManage && <BadgeCard />}
    </>
  );
}
