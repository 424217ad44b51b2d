import { Gauge, type Registry } from 'prom-client';
import { countJobs, JOB_STATES } from '../operator/countJobs.ts';
import { listProcesses } from '../operator/listProcesses.ts';
import { CHECK_SECONDS } from '../process/createCheck.ts';
import { PROCESS_ROLES } from '../process/processRoles.ts';
import { withinSeconds } from '../process/withinSeconds.ts';
import type { CoreServices } from '../services.ts';

/** What Postgres knows of the whole installation, and so is the same from every process. Returns what reads it. */
export function addInstallationMetrics({ db }: CoreServices, registry: Registry): () => Promise<void> {
  const gauge = <Label extends string>(name: string, help: string, labelNames: Label[]): Gauge<Label> =>
    new Gauge({ name, help, labelNames, registers: [registry] });
  const postgres = gauge('localens_postgres_up', 'Whether Postgres answered this scrape.', []);
  const jobs = gauge('localens_jobs', 'Recorded jobs that are not done.', ['queue', 'state']);
  const oldest = gauge(
    'localens_oldest_waiting_job_seconds',
    'How long the oldest job has waited for its first attempt.',
    ['queue'],
  );
  const alive = gauge('localens_processes', 'Processes with a recent heartbeat.', ['role']);

  return async () => {
    const found = await withinSeconds(CHECK_SECONDS, Promise.all([countJobs(db), listProcesses(db)])).catch(
      () => undefined,
    );
    postgres.set(found ? 1 : 0);
    // In an outage these are absent rather than stale, and the process's own metrics are still served.
    for (const metric of [jobs, oldest, alive]) metric.reset();
    if (!found) return;
    const [queues, processes] = found;
    for (const { queue, longestWaitSeconds, ...counts } of queues) {
      for (const state of JOB_STATES) jobs.set({ queue, state }, counts[state]);
      oldest.set({ queue }, longestWaitSeconds);
    }
    for (const role of PROCESS_ROLES)
      alive.set({ role }, processes.filter((it) => it.isAlive && it.role === role).length);
  };
}
