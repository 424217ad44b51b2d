import { languages, machineRuns } from '#db/schema/index.ts';
import { type FeatureCases, PROJECT, project, type Target } from './AccessCase.ts';

const RUNS = `${PROJECT}/machine-runs`;

const run = (target: Target) => ({ ...project(target), machineRun: target.ids.machineRun });
const order = ({ ids }: Target) => ({
  engine: 'pseudo',
  languages: ['en-XA'],
  selection: { keyIds: [ids.keyId] },
});
const projectOrder = (target: Target) => ({ ...project(target), ...order(target) });

export const machineRunsCases: FeatureCases = {
  procedures: {
    'machine.engines': { allow: 'translator', input: project },
    'machine.estimate': { allow: 'translator', input: projectOrder },
    'machine.start': { allow: 'translator', input: projectOrder },
    'machine.cancel': { allow: 'translator', input: run },
    'machine.list': { allow: 'translator', input: project },
    'machine.get': { allow: 'translator', input: run },
    'machine.failures': { allow: 'translator', input: run },
  },
  routes: {
    [`POST ${RUNS}`]: { allow: 'translator', input: order },
    [`POST ${RUNS}/estimate`]: { allow: 'translator', input: order },
    [`GET ${RUNS}`]: { allow: 'translator' },
    [`GET ${RUNS}/{machineRun}`]: { allow: 'translator' },
    [`GET ${RUNS}/{machineRun}/failures`]: { allow: 'translator' },
    [`POST ${RUNS}/{machineRun}/cancel`]: { allow: 'translator' },
  },
  prepare: async (db, { projectId }) => {
    const id = crypto.randomUUID();
    await db.insert(languages).values({ projectId, code: 'en-XA' });
    await db.insert(machineRuns).values({
      id,
      resumes: id,
      projectId,
      engine: 'pseudo',
      languages: ['en-XA'],
      replace: 'outdated',
      total: 1,
      isAdmitted: true,
      authorName: 'CI',
    });
    return { machineRun: id };
  },
};
