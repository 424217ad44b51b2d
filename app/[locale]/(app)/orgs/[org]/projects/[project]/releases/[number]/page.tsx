import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ReleasePage } from '#components/releases/ReleasePage.tsx';
import { showNotFound, signedInCaller } from '#routing/access.ts';
import type { WithParams } from '#routing/props.ts';

type Props = WithParams<'org' | 'project' | 'number'>;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('releases.name', { number: (await params).number }) };
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  const { org, project, number } = await params;
  const release = await (
    await signedInCaller()
  ).releases
    .get({ organization: org, project, number: Number(number) })
    .catch(showNotFound);
  return <ReleasePage number={release.number} />;
}
