'use client';

import { type Context, createContext, type ReactNode, use } from 'react';
import type { Outputs } from '#components/api/trpc.ts';
import type { ProjectRef } from './paths.ts';

// What the layouts have read on the server, so that pages know the role before their first paint.

type Account = Outputs['account']['me'];
export type Organization = Outputs['organizations']['get'];
export type Project = Outputs['projects']['get'];

const AccountContext = createContext<Account | null>(null);
export const OrganizationContext = createContext<Organization | null>(null);
export const ProjectContext = createContext<Project | null>(null);

function useScope<Value>(context: Context<Value | null>): Value {
  const value = use(context);
  if (!value)
    throw new Error('This component is outside the layout that provides its data. Move its route there.');
  return value;
}

export function AccountScope({ account, children }: { account: Account; children: ReactNode }): ReactNode {
  return <AccountContext value={account}>{children}</AccountContext>;
}

export function useAccount(): Account {
  return useScope(AccountContext);
}

export function useOrganization(): Organization {
  return useScope(OrganizationContext);
}

export function useProject(): Project {
  return useScope(ProjectContext);
}

export function useProjectRef(): ProjectRef {
  const { organization, slug } = useProject();
  return { organization: organization.slug, project: slug };
}
