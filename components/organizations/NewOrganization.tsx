'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import { NameAndSlugForm } from '#components/onboarding/NameAndSlugForm.tsx';
import { SetupSteps } from '#components/onboarding/SetupSteps.tsx';
import { newProjectPath } from '#components/shell/paths.ts';
import { useAccount } from '#components/shell/scopes.tsx';
import { PromptCard } from '#components/ui/PromptCard.tsx';
import { useRouter } from '#i18n/navigation.ts';

export function NewOrganization(): ReactNode {
  const t = useTranslations('newOrganization');
  const client = useTRPCClient();
  const router = useRouter();
  const { organizations } = useAccount();

  return (
    <div className="mx-auto max-w-md sm:pt-8">
      {organizations.length === 0 && <SetupSteps current="organization" />}
      <PromptCard title={t('title')} description={t('description')}>
        <NameAndSlugForm
          submitLabel={t('submit')}
          onCreate={async (values) => {
            const { slug } = await client.organizations.create.mutate(values);
            router.push(newProjectPath(slug));
            // The layout that lists the organizations outlives this navigation.
            router.refresh();
          }}
        />
      </PromptCard>
    </div>
  );
}
