import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { OperatorShell } from '#components/operator/OperatorShell.tsx';
import { signedInCaller } from '#routing/access.ts';
import type { WithChildren } from '#routing/props.ts';
import { currentUser } from '#routing/visit.ts';

export default async function Layout({ children }: WithChildren): Promise<ReactNode> {
  await signedInCaller();
  if (!(await currentUser())?.isOperator) notFound();
  return <OperatorShell>{children}</OperatorShell>;
}
