import { getLocale } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AccountScope } from '#components/shell/scopes.tsx';
import { signedInCaller } from '#routing/access.ts';
import type { WithChildren } from '#routing/props.ts';
import { rememberLocale } from '#server/accounts/rememberLocale.ts';
import { requestContext } from '#server/trpc/requestContext.ts';

export default async function Layout({ children }: WithChildren): Promise<ReactNode> {
  const caller = await signedInCaller();
  const [context, locale] = await Promise.all([requestContext(), getLocale()]);
  const [account] = await Promise.all([caller.account.me(), rememberLocale(context, locale)]);
  return <AccountScope account={account}>{children}</AccountScope>;
}
