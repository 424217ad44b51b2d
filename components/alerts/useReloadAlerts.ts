import { useQueryClient } from '@tanstack/react-query';
import { useTRPC } from '#components/api/trpc.ts';

/** The channels too, as a rule's form can add one. */
export function useReloadAlerts(): () => Promise<unknown> {
  const queryClient = useQueryClient();
  const trpc = useTRPC();
  return () =>
    Promise.all([
      queryClient.invalidateQueries(trpc.alerts.pathFilter()),
      queryClient.invalidateQueries(trpc.webhooks.pathFilter()),
    ]);
}
