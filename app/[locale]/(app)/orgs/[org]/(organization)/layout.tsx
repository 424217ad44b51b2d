import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { OrganizationShell } from '#components/shell/OrganizationShell.tsx';
import { loadOrganization } from '#routing/access.ts';
import type { WithChildren, WithParams } from '#routing/props.ts';
import { titleTemplate } from '#routing/titleTemplate.ts';

export async function generateMetadata({ params }: WithParams<'org'>): Promise<Metadata> {
  return titleTemplate((await loadOrganization((await params).org)).name);
}

export default async function Layout({
  params,
  children,
}: WithParams<'org'> & WithChildren): Promise<ReactNode> {
  return (
    <OrganizationShell organization={await loadOrganization((await params).org)}>
      {children}
    </OrganizationShell>
  );
}
