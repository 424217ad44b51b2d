import { and, eq, gt, isNull, lte } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { machineRuns, projects } from '#db/schema/index.ts';
import { watchJob } from '../../alerts/watchJob.ts';
import { type Slots, withSlots } from '../../jobs/withSlots.ts';
import type { CoreServices } from '../../services.ts';
import type { MachineRun, RunFailure } from './runSummary.ts';

/** Up to so many strings, someone is waiting for the result. Such runs have slots of their own. */
const SHORT_RUN = 10;
const SLOTS_PER_LANE = 2;
export const JOBS_PER_WORKER = 4 * SLOTS_PER_LANE;

type OpenRun = Pick<MachineRun, 'id' | 'isAdmitted' | 'projectId' | 'languages'>;

/** Those of an organization that share their slots with a run of this size, oldest first. */
export function listOpenRuns(db: Database, organizationId: string, total: number): Promise<OpenRun[]> {
  const { id, isAdmitted, projectId, languages } = machineRuns;
  const isInLane = (total > SHORT_RUN ? gt : lte)(machineRuns.total, SHORT_RUN);
  return db
    .select({ id, isAdmitted, projectId, languages })
    .from(machineRuns)
    .innerJoin(projects, eq(projects.id, projectId))
    .where(and(eq(projects.organizationId, organizationId), isNull(machineRuns.finishedAt), isInLane))
    .orderBy(machineRuns.createdAt, id);
}

function overlap(a: OpenRun, b: OpenRun): boolean {
  return a.projectId === b.projectId && a.languages.some((code) => b.languages.includes(code));
}

function slotsFor(total: number): Slots {
  return {
    queue: 'translate',
    perOrganization: SLOTS_PER_LANE,
    async listOpen(transaction, organizationId) {
      const open = await listOpenRuns(transaction, organizationId, total);
      // Runs on one language take turns, so that the later one skips what the earlier has paid for.
      return open.filter(
        (run, index) => run.isAdmitted || !open.slice(0, index).some((earlier) => overlap(earlier, run)),
      );
    },
    async admit(transaction, id) {
      await transaction.update(machineRuns).set({ isAdmitted: true }).where(eq(machineRuns.id, id));
      return { runId: id, step: 0 };
    },
  };
}

/** The transaction for whatever starts or ends a run of this many strings. */
export function withRunSlots<Result>(
  services: CoreServices,
  { organizationId, total }: { organizationId: string; total: number },
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  return withSlots(services, slotsFor(total), organizationId, work);
}

/** Does nothing if it has ended already. */
export async function endRun(
  services: CoreServices,
  { id, total, organizationId }: Pick<MachineRun, 'id' | 'total'> & { organizationId: string },
  ending: Pick<MachineRun, 'status'> & { failure?: RunFailure },
): Promise<void> {
  const alerts = await withRunSlots(services, { organizationId, total }, async (transaction) => {
    const [ended] = await transaction
      .update(machineRuns)
      .set({ ...ending, finishedAt: new Date() })
      .where(and(eq(machineRuns.id, id), isNull(machineRuns.finishedAt)))
      .returning({ projectId: machineRuns.projectId });
    if (!ended || ending.status === 'cancelled') return [];
    return watchJob(services, transaction, {
      ...ended,
      job: 'translation',
      error: ending.failure?.message ?? null,
    });
  });
  for (const job of alerts) job.dispatch();
}
