import { useQueryClient } from '@tanstack/react-query';
import { useRouter } from '#i18n/navigation.ts';

/** After a change: reloads the queries on screen, and what the layouts read on the server. */
export function useRefresh(): () => Promise<void> {
  const queryClient = useQueryClient();
  const router = useRouter();
  return () => {
    router.refresh();
    return queryClient.invalidateQueries();
  };
}
