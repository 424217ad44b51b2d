import type { Processor } from 'bullmq';
import type { CoreServices } from '../services.ts';
import { runRecordedJob } from './runRecordedJob.ts';

interface JobKind {
  run(services: CoreServices, payload: unknown, attempt: number): Promise<void>;
  /** For a job that has used up its attempts. */
  abandon?(services: CoreServices, payload: unknown): Promise<void>;
}

/** For a queue that carries nothing but recorded jobs. */
export function recordedJobProcessor(services: CoreServices, kind: JobKind): Processor {
  return ({ id = '' }) =>
    runRecordedJob(
      services,
      id,
      (payload, attempt) => kind.run(services, payload, attempt),
      async (payload) => kind.abandon?.(services, payload),
    );
}
