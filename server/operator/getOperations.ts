import { type Context, requireOperator } from '../access/actor.ts';
import { createCheck } from '../process/createCheck.ts';
import { countJobs, type QueueCounts } from './countJobs.ts';
import { type ListedProcess, listProcesses } from './listProcesses.ts';

interface Operations {
  queues: QueueCounts[];
  processes: ListedProcess[];
  hasWorker: boolean;
  backend: 'postgres' | 'redis';
  isBackendUp: boolean;
}

export async function getOperations(context: Context): Promise<Operations> {
  requireOperator(context, 'see its jobs and processes');
  const [queues, processes, isBackendUp] = await Promise.all([
    countJobs(context.db),
    listProcesses(context.db),
    createCheck(() => context.queues.ping())(),
  ]);
  return {
    queues,
    processes,
    hasWorker: processes.some(({ role, isAlive }) => isAlive && role !== 'web'),
    backend: context.config.redisUrl ? 'redis' : 'postgres',
    isBackendUp,
  };
}
