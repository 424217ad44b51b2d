import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DeviceApproval } from '#components/device/DeviceApproval.tsx';
import { signedInCaller } from '#routing/access.ts';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('device.title') };
}

export default async function Page(): Promise<ReactNode> {
  const { user } = await (await signedInCaller()).account.me();
  return <DeviceApproval email={user.email} />;
}
