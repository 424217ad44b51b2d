import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Connections } from '#components/connections/Connections.tsx';
import { Allowed } from '#components/shell/Allowed.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('connections.title') };
}

export default function Page(): ReactNode {
  return (
    <Allowed to="connection.manage">
      <Connections />
    </Allowed>
  );
}
