import { githubIntegrations } from '#db/schema/index.ts';
import { type FeatureCases, project } from './AccessCase.ts';

const choices = {
  threshold: 80,
  branch: null,
  filterPaths: true,
  comment: true,
  slack: false,
  selfHosted: false,
};

export const integrationsCases: FeatureCases = {
  procedures: {
    'integrations.workflow': { allow: 'translator', input: project },
    'integrations.createWorkflow': {
      allow: 'admin',
      // It names no repository, so that nothing is sent.
      input: (target) => ({ ...project(target), repository: 'web', choices }),
    },
    'integrations.forgetToken': { allow: 'admin', input: project },
  },
  routes: {},
  async prepare(db, { projectId }) {
    const repositoryUrl = 'https://github.example.com/acme/web';
    await db.insert(githubIntegrations).values({ projectId, repositoryUrl, token: 'encrypted', choices });
    return {};
  },
};
