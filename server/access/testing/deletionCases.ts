import { type FeatureCases, organization, PROJECT, project } from './AccessCase.ts';

export const deletionCases: FeatureCases = {
  procedures: {
    'deletion.contents': { allow: 'admin', input: project },
    'deletion.project': { allow: 'admin', input: project },
    'deletion.organization': { allow: 'owner', input: organization },
    'deletion.previewAccount': { allow: 'signed in' },
    // These two would take away a person whom the other cases need. See deletion/deleteAccount.test.ts.
    'deletion.account': { allow: 'token holder', input: () => ({ password: 'any' }) },
    'account.handOver': { allow: 'token holder', input: () => ({ email: 'a@example.com', password: 'any' }) },
  },
  routes: { [`DELETE ${PROJECT}`]: { allow: 'admin', organizationWide: true } },
};
