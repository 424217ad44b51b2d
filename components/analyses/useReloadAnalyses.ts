import { useQueryClient } from '@tanstack/react-query';
import { useTRPC } from '#components/api/trpc.ts';

export function useReloadAnalyses(): () => Promise<void> {
  const queryClient = useQueryClient();
  const trpc = useTRPC();
  return () => queryClient.invalidateQueries(trpc.analyses.pathFilter());
}
