import { useQuery } from '@tanstack/react-query';
import { type Outputs, useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';

/** It only feeds hints, so a page does without it while it loads or fails. */
export function useSetup(): Outputs['analyses']['setup'] | undefined {
  return useQuery(useTRPC().analyses.setup.queryOptions(useProjectRef())).data;
}
