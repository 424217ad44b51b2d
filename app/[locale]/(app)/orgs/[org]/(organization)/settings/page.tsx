import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DeleteOrganization } from '#components/deletion/DeleteOrganization.tsx';
import { OrganizationName } from '#components/organizations/OrganizationName.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('settings.title') };
}

export default function Page(): ReactNode {
  return (
    <>
      <OrganizationName />
      <DeleteOrganization />
    </>
  );
}
