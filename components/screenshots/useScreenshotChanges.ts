import type { Box } from '@localens/engine/screens';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { useProject, useProjectRef } from '#components/shell/scopes.tsx';
import { can } from '#server/access/roles.ts';

export function useMayManage(): boolean {
  return can(useProject().role, 'screenshot.manage');
}

export function useReloadScreenshots(): () => Promise<void> {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  return () => queryClient.invalidateQueries(trpc.screenshots.pathFilter());
}

/** Changes of one screenshot's keys, saved in the order in which they were made. A failure is in `error`. */
export function useKeyChanges(screenshot: string): {
  place: (keyId: number, box?: Box) => Promise<unknown>;
  remove: (keyId: number) => Promise<boolean>;
  error: Error | null;
} {
  const client = useTRPCClient().screenshots;
  const ref = { ...useProjectRef(), screenshot };
  const { mutateAsync, error } = useMutation({
    mutationFn: (send: () => Promise<void>) => send(),
    onSettled: useReloadScreenshots(),
    scope: { id: screenshot },
  });
  const run = (send: () => Promise<void>): Promise<boolean> =>
    mutateAsync(send).then(
      () => true,
      () => false,
    );
  return {
    place: (keyId, box) => run(() => client.placeKey.mutate({ ...ref, keyId, box })),
    remove: (keyId) => run(() => client.removeKey.mutate({ ...ref, keyId })),
    error,
  };
}
