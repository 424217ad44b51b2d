import { useQueryClient } from '@tanstack/react-query';
import { useTRPC } from '#components/api/trpc.ts';

export function useReloadWebhooks(): () => Promise<void> {
  const queryClient = useQueryClient();
  const trpc = useTRPC();
  return () => queryClient.invalidateQueries(trpc.webhooks.pathFilter());
}
