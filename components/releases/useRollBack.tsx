import { useMutation, useQueryClient } from '@tanstack/react-query';
import { Redo2, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { MouseEvent, ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { can } from '#server/access/roles.ts';
import type { Release } from './types.ts';

/** The button that makes a release live again, if it can be. It asks nothing, as another click undoes it. */
export function useRollBack(
  { number, status, isLive }: Release,
  liveNumber: number | undefined,
): { button: ReactNode; error: unknown } {
  const t = useTranslations('releases.rollBack');
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const ref = useProjectRef();
  const { role } = useOrganization();
  const { mutate, isPending, error } = useMutation(
    trpc.releases.rollBack.mutationOptions({
      onSuccess: () => queryClient.invalidateQueries(trpc.releases.pathFilter()),
    }),
  );
  if (isLive || status !== 'published' || !can(role, 'release.publish')) return { button: null, error };

  function rollBack({ currentTarget }: MouseEvent): void {
    // The button goes once its release is live, and must not take the focus with it.
    const heir = currentTarget.closest<HTMLElement>('section, main');
    mutate({ ...ref, to: number }, { onSuccess: () => heir?.focus({ preventScroll: true }) });
  }

  const [way, Icon] =
    number > (liveNumber ?? Infinity) ? (['forth', Redo2] as const) : (['back', Undo2] as const);
  const button = (
    <Button size="small" busy={isPending} aria-label={t(`${way}To`, { number })} onClick={rollBack}>
      {!isPending && <Icon />}
      {t(way)}
    </Button>
  );
  return { button, error };
}
