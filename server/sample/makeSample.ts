import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { and, eq, isNull, ne } from 'drizzle-orm';
import { organizations, projects, releases, samples, type SampleStep } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { proposeTerms } from '../glossary/proposeTerms.ts';
import { pushStrings } from '../push/pushStrings.ts';
import { publish } from '../releases/publish.ts';
import { isReleaseOf } from '../releases/readReleases.ts';
import { uploadReport } from '../reports/uploadReport.ts';
import type { ReadBody } from '../rest/readJsonBody.ts';
import type { CoreServices } from '../services.ts';
import type { Reading } from './readThread.ts';
import { isSampleJob } from './sampleJob.ts';

async function readApp({ config }: CoreServices): Promise<Reading> {
  const workerData = join(config.rootDir, 'examples', 'sample');
  const thread = new Worker(new URL('readThread.ts', import.meta.url), { workerData });
  try {
    const [reading] = await once(thread, 'message');
    return reading;
  } finally {
    await thread.terminate();
  }
}

/** With one digest, so that a second attempt adds no second report. */
function asBody(json: unknown): ReadBody {
  return async () => ({ json, digest: 'sample' });
}

/** False once it is made, or deleted. */
async function reach({ db }: CoreServices, projectId: string, step: SampleStep): Promise<boolean> {
  const open = and(eq(samples.projectId, projectId), ne(samples.step, 'done'));
  return (await db.update(samples).set({ step }).where(open).returning()).length > 0;
}

/** Does with examples/sample what a team does with its app, through the same verbs. Each step may run twice. */
export async function makeSample(services: CoreServices, projectId: string): Promise<void> {
  const { db } = services;
  const [found] = await db
    .select({ organizationId: organizations.id, organization: organizations.slug, project: projects.slug })
    .from(projects)
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .where(and(eq(projects.id, projectId), isNull(organizations.deletion)));
  if (!found || !(await reach(services, projectId, 'checking'))) return;
  const { organizationId, ...ref } = found;
  const context: Context = {
    ...services,
    actor: { kind: 'apiKey', name: 'Sample', role: 'admin', organizationId, projectId },
  };

  const { report, push, candidates } = await readApp(services);
  const steps: [SampleStep, () => Promise<unknown>][] = [
    ['checking', () => uploadReport(context, { ...ref, source: 'localens', readBody: asBody(report) })],
    ['pushing', () => pushStrings(context, { ...ref, readBody: asBody(push) })],
    ['learning', () => proposeTerms(db, { projectId, analysisId: crypto.randomUUID(), candidates })],
    ['publishing', async () => (await db.$count(releases, isReleaseOf(projectId))) || publish(context, ref)],
  ];
  for (const [step, work] of steps) {
    if (!(await reach(services, projectId, step))) return;
    await work();
  }
  await reach(services, projectId, 'done');
}

/** For any job of the queue that has run out of attempts. */
export async function abandonSample(services: CoreServices, payload: unknown): Promise<void> {
  if (isSampleJob(payload)) await reach(services, payload.sampleId, 'failed');
}
