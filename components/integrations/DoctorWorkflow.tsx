import { printWorkflow, workflowPath } from '@localens/engine/workflow';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { codeTag } from '#components/ui/richTags.tsx';
import { can } from '#server/access/roles.ts';
import { ChoiceFields } from './ChoiceFields.tsx';
import { PullRequestForm } from './PullRequestForm.tsx';
import { SecretSteps } from './SecretSteps.tsx';
import type { Setup } from './types.ts';
import { WorkflowFile } from './WorkflowFile.tsx';

export function DoctorWorkflow(): ReactNode {
  const t = useTranslations('integrations');
  const setup = useQuery(useTRPC().integrations.workflow.queryOptions(useProjectRef()));
  return (
    <Section title={t('github')} description={t('description')}>
      <QueryView query={setup}>{(loaded) => <Steps setup={loaded} />}</QueryView>
    </Section>
  );
}

function Steps({ setup }: { setup: Setup }): ReactNode {
  const t = useTranslations('integrations');
  const mayCreate = can(useOrganization().role, 'integration.manage');
  const [choices, setChoices] = useState(setup.choices);
  const { facts } = setup;
  const text = printWorkflow({
    ...facts,
    ...choices,
    paths: choices.filterPaths ? facts.paths : [],
    defaultBranch: choices.branch ?? undefined,
  });

  return (
    <div className="divide-y">
      <Step number={1} title={t('choices.title')}>
        {setup.isServerPrivate && !choices.selfHosted && (
          <Notice tone="warn">{t.rich('privateServer', { url: facts.serverUrl, code: codeTag })}</Notice>
        )}
        <ChoiceFields choices={choices} hasPaths={facts.paths.length > 0} onChange={setChoices} />
        <WorkflowFile path={workflowPath(facts.folder)} text={text} />
      </Step>
      <Step number={2} title={t('pull.title')}>
        {mayCreate ? (
          <PullRequestForm setup={setup} choices={choices} />
        ) : (
          <p className="text-sm text-muted">{t('pull.adminsOnly')}</p>
        )}
        {setup.pullRequestUrl && (
          <p className="text-sm wrap-anywhere text-muted">
            {t('pull.last')}{' '}
            <a href={setup.pullRequestUrl} target="_blank" rel="noreferrer" className="text-link">
              {setup.pullRequestUrl}
            </a>
          </p>
        )}
      </Step>
      <Step number={3} title={t('secrets.title')}>
        <SecretSteps repositoryUrl={setup.repositoryUrl} hasSlack={choices.slack} />
      </Step>
    </div>
  );
}

function Step({
  number,
  title,
  children,
}: {
  number: number;
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-4 p-4 sm:p-5">
      <h3 className="flex items-center gap-2.5 font-medium">
        <span
          aria-hidden
          className="grid size-6 shrink-0 place-items-center rounded-full border bg-subtle text-xs"
        >
          {number}
        </span>
        {title}
      </h3>
      {children}
    </div>
  );
}
