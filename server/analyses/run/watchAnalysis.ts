import type { Database } from '#db/client.ts';
import { watchJob } from '../../alerts/watchJob.ts';
import type { RecordedJob } from '../../jobs/recordJob.ts';
import { explainProblem, type Problem } from '../problems.ts';
import type { AnalysisTurn } from './AnalysisTurn.ts';

/** Tells the alert rules how an analysis ended. */
export function watchAnalysis(
  { services, source, analysis }: AnalysisTurn,
  transaction: Database,
  failure: Problem | null | undefined,
): Promise<RecordedJob[]> {
  return watchJob(services, transaction, {
    projectId: source.projectId,
    job: 'analysis',
    contextSourceId: source.id,
    error: failure ? `${source.url}: ${explainProblem(failure).message}` : null,
    page: `context/analyses/${analysis.id}`,
  });
}
