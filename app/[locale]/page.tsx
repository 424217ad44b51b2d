import { organizationPath } from '#components/shell/paths.ts';
import { redirectTo } from '#routing/access.ts';
import { currentUser, serverCaller } from '#routing/visit.ts';

export default async function Page(): Promise<never> {
  const caller = await serverCaller();
  if (!(await currentUser())) {
    const { needsOperator } = await caller.instance.status();
    return redirectTo(needsOperator ? '/sign-up' : '/sign-in');
  }
  const newest = (await caller.account.me()).organizations.at(-1);
  return redirectTo(newest ? organizationPath(newest.slug) : '/new');
}
