import { and, eq } from 'drizzle-orm';
import { languages, reviewRuns, reviewTasks, verdicts } from '#db/schema/index.ts';
import { type FeatureCases, PROJECT, project, type Target } from './AccessCase.ts';

const run = (target: Target) => ({ ...project(target), reviewRun: target.ids.reviewRun });
const rejection = (target: Target) => ({ action: 'reject', ids: [target.ids.suggestion] });

export const reviewsCases: FeatureCases = {
  procedures: {
    'reviews.setup': { allow: 'translator', input: project },
    'reviews.scores': { allow: 'translator', input: project },
    'reviews.estimate': { allow: 'reviewer', input: project },
    'reviews.runs': { allow: 'translator', input: project },
    'reviews.start': { allow: 'reviewer', input: (target) => ({ ...project(target), scope: 'all' }) },
    'reviews.cancel': { allow: 'reviewer', input: run },
    'reviews.resume': { allow: 'reviewer', input: run },
    'reviews.suggestions': { allow: 'translator', input: project },
    'reviews.decide': {
      allow: 'translator',
      input: (target) => ({ ...project(target), ...rejection(target) }),
    },
  },
  routes: {
    [`POST ${PROJECT}/review-estimates`]: { allow: 'reviewer', input: () => ({}) },
    [`POST ${PROJECT}/reviews`]: { allow: 'reviewer', input: () => ({ scope: 'all' }) },
    [`GET ${PROJECT}/reviews`]: { allow: 'translator' },
    [`GET ${PROJECT}/reviews/{reviewRun}`]: { allow: 'translator' },
    [`POST ${PROJECT}/reviews/{reviewRun}/cancel`]: { allow: 'reviewer' },
    [`POST ${PROJECT}/reviews/{reviewRun}/resume`]: { allow: 'reviewer' },
    [`GET ${PROJECT}/suggestions`]: { allow: 'translator' },
    [`POST ${PROJECT}/suggestions/decisions`]: { allow: 'translator', input: rejection },
    [`GET ${PROJECT}/quality/reviews`]: { allow: 'translator' },
  },
  prepare: async (db, { projectId, keyId }) => {
    const [german] = await db
      .select()
      .from(languages)
      .where(and(eq(languages.projectId, projectId), eq(languages.code, 'de')));
    const at = { keyId, languageId: german?.id ?? 0 };
    const runId = crypto.randomUUID();
    const settings = { languages: ['de'], scope: 'all' as const, minWords: 1, total: 1, authorName: '' };
    await db
      .insert(reviewRuns)
      .values({ id: runId, projectId, ...settings, status: 'cancelled', finishedAt: new Date() });
    await db.insert(reviewTasks).values({ runId, ...at, worstCase: 3, hasFailed: false });
    const [verdict] = await db
      .insert(verdicts)
      .values({ projectId, ...at, source: 'Cart', text: 'Warenkorb', score: 80, issues: [], status: 'open' })
      .returning();
    return { reviewRun: runId, suggestion: verdict?.id ?? 0 };
  },
};
