import { useQuery } from '@tanstack/react-query';
import { useTRPC } from '#components/api/trpc.ts';
import { useOrganization } from '#components/shell/scopes.tsx';

/** `available` is null where unlimited, and until it is known: the server has the last word anyway. */
export function useCredits(need: number): { available: number | null; isShort: boolean } {
  const trpc = useTRPC();
  const { data } = useQuery(
    trpc.credits.balance.queryOptions({ organization: useOrganization().slug }, { staleTime: 0 }),
  );
  const available = data?.available ?? null;
  return { available, isShort: available !== null && need > available };
}
