import type { ReactNode } from 'react';
import { AccountScope } from '#components/shell/scopes.tsx';
import { signedInCaller } from '#routing/access.ts';
import type { WithChildren } from '#routing/props.ts';

export default async function Layout({ children }: WithChildren): Promise<ReactNode> {
  return <AccountScope account={await (await signedInCaller()).account.me()}>{children}</AccountScope>;
}
