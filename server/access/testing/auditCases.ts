import { type FeatureCases, organization } from './AccessCase.ts';

// The operator's log, which the same procedures give without an organization, is tested in audit/audit.test.ts.
export const auditCases: FeatureCases = {
  procedures: {
    'audit.list': { allow: 'admin', input: organization },
    'audit.choices': { allow: 'admin', input: organization },
  },
  routes: {
    'GET /api/v1/organizations/{organization}/audit-log': { allow: 'admin', organizationWide: true },
  },
};
