import { printWorkflow, workflowName, workflowPath, type WorkflowOptions } from '@localens/engine/workflow';
import { dashboardPath } from '../dashboardPath.ts';
import type { Proposal } from './proposeFile.ts';

export function describeProposal(options: WorkflowOptions): Proposal {
  const { serverUrl, project = '', folder, threshold, slack } = options;
  const [organization = '', slug] = project.split('/');
  const keysUrl = `${serverUrl}${dashboardPath(organization, slug)}/settings/api-keys`;
  const body = [
    `This workflow fails a pull request that adds a translation error, or enough warnings to cross a threshold of ${threshold}. Older findings do not fail it. Each run sends its score to Localens.`,
    '',
    'Before you merge:',
    '',
    `- [ ] [Create an API key](${keysUrl}) in Localens.`,
    '- [ ] Save it as the secret `LOCALENS_API_KEY`, under Settings → Secrets and variables → Actions.',
    ...(slack
      ? ['- [ ] Save the address of a Slack incoming webhook as the secret `SLACK_WEBHOOK_URL`.']
      : []),
    `- [ ] Check that the runners can reach ${serverUrl}.`,
  ];
  return {
    branch: `${workflowName(folder)}-workflow`,
    path: workflowPath(folder),
    contentFor: (defaultBranch) =>
      printWorkflow({ ...options, defaultBranch: options.defaultBranch ?? defaultBranch }),
    title: 'Check translations with Localens',
    body: body.join('\n'),
  };
}
