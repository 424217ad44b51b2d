'use client';

import { useQueryClient } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { NameAndSlugForm } from '#components/onboarding/NameAndSlugForm.tsx';
import { SetupSteps } from '#components/onboarding/SetupSteps.tsx';
import { SampleOffer } from '#components/sample/SampleOffer.tsx';
import { projectPath } from '#components/shell/paths.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';
import { useRouter } from '#i18n/navigation.ts';
import { can } from '#server/access/roles.ts';

export function NewProject({ isFirst }: { isFirst: boolean }): ReactNode {
  const t = useTranslations();
  const trpc = useTRPC();
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const router = useRouter();
  const { slug: organization, role } = useOrganization();

  if (!can(role, 'project.create')) {
    return <PromptCard title={t('shell.notAllowed')} description={t('errors.forbidden')} />;
  }
  return (
    <div className="mx-auto max-w-md sm:pt-8">
      {isFirst && <SetupSteps current="project" />}
      <PromptCard title={t('newProject.title')} description={t('newProject.description')}>
        <NameAndSlugForm
          submitLabel={t('newProject.submit')}
          onCreate={async (values) => {
            const { slug } = await client.projects.create.mutate({ organization, ...values });
            await queryClient.invalidateQueries(trpc.projects.pathFilter());
            router.push(projectPath({ organization, project: slug }));
          }}
        />
      </PromptCard>
      <SampleOffer />
    </div>
  );
}
