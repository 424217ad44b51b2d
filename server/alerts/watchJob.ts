import type { Database } from '#db/client.ts';
import type { AlertJob } from '#db/schema/index.ts';
import type { RecordedJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';
import { shorten } from '../shorten.ts';
import { findWatchers } from './findWatchers.ts';
import { settleIncidents } from './settleIncidents.ts';

const PAGES: Record<AlertJob, string> = {
  publish: 'releases',
  analysis: 'context',
  translation: 'editor',
  review: 'quality/review',
  deepl_sync: 'glossary',
  mirror: 'releases',
};

interface Outcome {
  projectId: string;
  job: AlertJob;
  /** The cause and the remedy, or null if it worked. */
  error: string | null;
  /** For an analysis, so that a site which works does not hide one that fails. */
  contextSourceId?: string;
  page?: string;
}

/** For a job that has ended for good: not one that will be retried, nor one that was cancelled. */
export async function watchJob(
  services: CoreServices,
  transaction: Database,
  { projectId, job, error, contextSourceId, page = PAGES[job] }: Outcome,
): Promise<RecordedJob[]> {
  const subject = { projectId, subject: `job ${job} ${contextSourceId ?? ''}`, job, contextSourceId };
  return settleIncidents(services, transaction, await findWatchers(transaction, subject, ['job_failed']), {
    page,
    judge: () => ({ conditions: error === null ? [] : ['job_failed'] }),
    describe: () => ({ kind: 'job', job: { name: job, error: error && shorten(error, 1000) } }),
  });
}
