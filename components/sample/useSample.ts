import { useMutation, type UseMutationResult, useQuery, useQueryClient } from '@tanstack/react-query';
import { type Outputs, useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { projectPath } from '#components/shell/paths.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { useRouter } from '#i18n/navigation.ts';

export type Sample = Outputs['sample']['create'];

const POLL_MILLISECONDS = 400;

/** The organization's sample, which is followed while it is being made. */
export function useSample(): Sample | null | undefined {
  const trpc = useTRPC();
  const { slug: organization } = useOrganization();
  return useQuery(
    trpc.sample.get.queryOptions(
      { organization },
      {
        refetchInterval: ({ state: { data } }) =>
          data && data.step !== 'done' && data.step !== 'failed' ? POLL_MILLISECONDS : false,
      },
    ),
  ).data;
}

/** Leads to the sample's page, which shows the progress. */
export function useCreateSample(): UseMutationResult<void, Error, void> {
  const trpc = useTRPC();
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const router = useRouter();
  const { slug: organization } = useOrganization();
  return useMutation({
    mutationFn: async () => {
      const sample = await client.sample.create.mutate({ organization });
      queryClient.setQueryData(trpc.sample.get.queryKey({ organization }), sample);
      await queryClient.invalidateQueries({ ...trpc.projects.pathFilter(), refetchType: 'none' });
      router.push(projectPath({ organization, project: sample.project }));
    },
  });
}
