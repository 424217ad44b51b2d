import { analyses, contextSources } from '#db/schema/index.ts';
import { type FeatureCases, PROJECT, project, type Target } from './AccessCase.ts';

const source = (target: Target) => ({ ...project(target), source: target.ids.source });
const analysis = (target: Target) => ({ ...project(target), analysis: target.ids.analysis });
const website = { kind: 'website', url: 'https://shop.example/' } as const;

export const analysesCases: FeatureCases = {
  procedures: {
    'analyses.setup': { allow: 'translator', input: project },
    'analyses.sources': { allow: 'translator', input: project },
    'analyses.addSource': { allow: 'developer', input: (target) => ({ ...project(target), ...website }) },
    'analyses.updateSource': { allow: 'developer', input: (target) => ({ ...source(target), maxPages: 5 }) },
    'analyses.removeSource': { allow: 'developer', input: source },
    'analyses.start': { allow: 'developer', input: source },
    'analyses.cancel': { allow: 'developer', input: analysis },
    'analyses.list': { allow: 'translator', input: project },
    'analyses.get': { allow: 'translator', input: analysis },
    'analyses.pages': { allow: 'translator', input: analysis },
    'analyses.profile': { allow: 'translator', input: project },
    'analyses.updateProfile': {
      allow: 'reviewer',
      input: (target) => ({ ...project(target), fields: { tone: 'Calm' } }),
    },
  },
  routes: {
    [`GET ${PROJECT}/sources`]: { allow: 'translator' },
    [`POST ${PROJECT}/sources`]: { allow: 'developer', input: () => website },
    [`DELETE ${PROJECT}/sources/{source}`]: { allow: 'developer' },
    [`POST ${PROJECT}/sources/{source}/analyses`]: { allow: 'developer' },
    [`GET ${PROJECT}/analyses`]: { allow: 'translator' },
    [`GET ${PROJECT}/analyses/{analysis}`]: { allow: 'translator' },
    [`GET ${PROJECT}/analyses/{analysis}/pages`]: { allow: 'translator' },
    [`POST ${PROJECT}/analyses/{analysis}/cancel`]: { allow: 'developer' },
  },
  prepare: async (db, { projectId }) => {
    const [idle, busy, queued] = [crypto.randomUUID(), crypto.randomUUID(), crypto.randomUUID()];
    await db.insert(contextSources).values([idle, busy].map((id) => ({ id, projectId, ...website })));
    await db.insert(analyses).values({ id: queued, sourceId: busy, url: website.url, isAdmitted: true });
    return { source: idle, analysis: queued };
  },
};
