import { getLocale } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AccountScope } from '#components/shell/scopes.tsx';
import { signedInCaller } from '#routing/access.ts';
import type { WithChildren } from '#routing/props.ts';
import { currentVisit } from '#routing/visit.ts';

export default async function Layout({ children }: WithChildren): Promise<ReactNode> {
  const caller = await signedInCaller();
  const [visit, locale] = await Promise.all([currentVisit(), getLocale()]);
  const [account] = await Promise.all([caller.account.me(), visit.rememberLocale(locale)]);
  return <AccountScope account={account}>{children}</AccountScope>;
}
